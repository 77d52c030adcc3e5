format: 1
id: hd44780-16x1
description: Generic HD44780 module, 16x1 characters in one line
extends: hd44780-16x2
geometry: { rows: 1 }
