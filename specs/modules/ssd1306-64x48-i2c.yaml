format: 1
id: ssd1306-64x48-i2c
description: Generic SSD1306 OLED on I2C, 64x48 pixels
aliases: [0.66 inch]
extends: ssd1306-128x64-i2c
datasheet: ssd1306-64x48
geometry: { width: 64, height: 48, column_offset: 32 } # as u8g2 has it
