format: 1
id: ssd1309-128x64-i2c
description: Generic SSD1309 OLED on I2C, 128x64 pixels
aliases: [2.42 inch, 1.54 inch]
extends: ssd1306-128x64-i2c
controller: ssd1309
datasheet: ssd1309-128x64

cautions:
  - If your board has a RES pin, add it to pinout. The chip needs a pulse there after power-on.
