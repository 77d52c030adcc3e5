format: 1
id: ssd1315-128x64-i2c
description: Generic SSD1315 OLED on I2C, 128x64 pixels
aliases: [0.96 inch]
extends: ssd1306-128x64-i2c
controller: ssd1315
datasheet: ssd1315-128x64
