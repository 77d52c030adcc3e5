format: 1
id: hd44780-20x4-pcf8574
description: Generic HD44780 module on a PCF8574 backpack, 20x4 characters
aliases: [2004A I2C]
extends: hd44780-16x2-pcf8574
geometry: { columns: 20, rows: 4 }
