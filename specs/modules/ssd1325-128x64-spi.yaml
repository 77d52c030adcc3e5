format: 1
id: ssd1325-128x64-spi
description: Generic SSD1325 grey OLED on SPI, 128x64 pixels
aliases: [2.7 inch, Newhaven]
controller: ssd1325
datasheet: ssd1325-128x64
supply: 3.3 V
geometry: { width: 128, height: 64, first_common: 12, mirror_y: true } # as u8g2 and luma.oled have it

cautions:
  - The pins BS1 and BS2 select the bus. Both must be low for SPI, so check the board's jumpers.

pinout: # the pins that SPI uses; boards number them differently, so go by the labels
  1: GND
  2: VCC
  3: { signal: SCL, label: D0 }
  4: { signal: SDA, label: D1 }
  5: RES
  6: DC
  7: CS

bus: { kind: spi, clock: 4 MHz, mode: 0 }
