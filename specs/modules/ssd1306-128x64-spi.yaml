format: 1
id: ssd1306-128x64-spi
description: Generic SSD1306 OLED on SPI, 128x64 pixels
aliases: [0.96 inch]
extends: ssd1306-128x64-i2c

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: { signal: SCL, label: D0 }
  4: { signal: SDA, label: D1 }
  5: RES
  6: DC
  7: CS

bus: { kind: spi, clock: 8 MHz, mode: 0 }
