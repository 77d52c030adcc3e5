format: 1
id: ili9341-240x320
description: Generic ILI9341 TFT, 240x320 pixels
controller: ili9341
datasheet: ili9341-240x320
supply: 3.3 V

# As Adafruit's driver and TFT_eSPI have it.
geometry: { width: 240, height: 320, mirror_x: true, color_order: bgr }

pinout: # the usual order; boards differ, so go by the labels
  1: VCC
  2: GND
  3: CS
  4: RESET
  5: DC
  6: SDI
  7: SCK
  8: LED
  9: SDO

bus: { kind: spi, clock: 10 MHz, mode: 0 }
