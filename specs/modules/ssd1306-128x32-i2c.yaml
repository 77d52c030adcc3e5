format: 1
id: ssd1306-128x32-i2c
description: Generic SSD1306 OLED on I2C, 128x32 pixels
aliases: [0.91 inch OLED, Adafruit FeatherWing]
extends: ssd1306-128x64-i2c
datasheet: ssd1306-128x32
geometry: { height: 32 }
