format: 1
id: ssd1309-128x64-spi
description: Generic SSD1309 OLED on SPI, 128x64 pixels
aliases: [2.42 inch, 1.54 inch]
extends: ssd1306-128x64-spi
controller: ssd1309
datasheet: ssd1309-128x64
