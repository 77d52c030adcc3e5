format: 1
id: ssd1305-128x32-spi
description: Generic SSD1305 OLED on SPI, 128x32 pixels
aliases: [2.23 inch]
extends: ssd1305-128x32-i2c

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS

bus: { kind: spi, clock: 4 MHz, mode: 0 }
