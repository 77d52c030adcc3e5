format: 1
id: ssd1306-96x16-i2c
description: Generic SSD1306 OLED on I2C, 96x16 pixels
aliases: [0.69 inch]
extends: ssd1306-128x64-i2c
datasheet: ssd1306-96x16
geometry: { width: 96, height: 16 } # as u8g2 has it
