format: 1
id: ssd1680-122x250
description: Generic SSD1680 e-paper, 122x250 pixels, black and white
aliases: [2.13 inch, e-ink, eink, epaper, EPD, GDEY0213B74]
controller: ssd1680
datasheet: ssd1680-122x250
supply: 3.3 V
geometry: { width: 122, height: 250 }

cautions:
  - Check the controller, as panels of one size come with several, and this driver suits only black and white glass.
  - Waveshare advises 180 s between refreshes, one refresh at least each day, and a white panel for storage.

pinout: # the usual order; boards differ, so go by the labels
  1: VCC
  2: GND
  3: DIN
  4: CLK
  5: CS
  6: DC
  7: RST
  8: BUSY

bus: { kind: spi, clock: 4 MHz }
