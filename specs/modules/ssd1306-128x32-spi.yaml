format: 1
id: ssd1306-128x32-spi
description: Generic SSD1306 OLED on SPI, 128x32 pixels
aliases: [0.91 inch OLED]
extends: ssd1306-128x64-spi
datasheet: ssd1306-128x32
geometry: { height: 32 }
