format: 1
id: hd44780-16x4
description: Generic HD44780 module, 16x4 characters
extends: hd44780-16x2
geometry: { rows: 4 }
