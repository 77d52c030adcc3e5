format: 1
id: sh1107-128x128-spi
description: Generic SH1107 OLED on SPI, 128x128 pixels
aliases: [1.12 inch, 1.5 inch]
extends: sh1107-128x128-i2c

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS

bus: { kind: spi, clock: 4 MHz, mode: 0 }
