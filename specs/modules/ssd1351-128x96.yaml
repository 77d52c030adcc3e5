format: 1
id: ssd1351-128x96
description: Generic SSD1351 colour OLED, 128x96 pixels
aliases: [1.27 inch, RGB OLED]
extends: ssd1351-128x128
datasheet: ssd1351-128x96
geometry: { height: 96, row_offset: 32 }
