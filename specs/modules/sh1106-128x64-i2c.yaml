format: 1
id: sh1106-128x64-i2c
description: Generic SH1106 OLED on I2C, 128x64 pixels
aliases: [1.3 inch]
extends: ssd1306-128x64-i2c
controller: sh1106
datasheet: sh1106-128x64
geometry: { column_offset: 2 } # the memory has 132 columns; some panels start at 0
