format: 1
id: hd44780-40x2
description: Generic HD44780 module on an 8-bit bus, 40x2 characters
extends: hd44780-16x2
geometry: { columns: 40 }
bus: { width: 8 }
