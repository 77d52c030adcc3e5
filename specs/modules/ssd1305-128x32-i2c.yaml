format: 1
id: ssd1305-128x32-i2c
description: Generic SSD1305 OLED on I2C, 128x32 pixels
aliases: [2.23 inch]
extends: ssd1306-128x32-i2c
controller: ssd1305
datasheet: ssd1305-128x32
geometry: { column_offset: 4 } # the memory has 132 columns; some panels start at 2
