format: 1
id: hd44780-16x2-pcf8574
description: Generic HD44780 module on a PCF8574 backpack, 16x2 characters
aliases: [1602A I2C]
extends: hd44780-16x2
bus: { kind: pcf8574, address: 0x27, clock: 100 kHz } # 0x3F with a PCF8574A
