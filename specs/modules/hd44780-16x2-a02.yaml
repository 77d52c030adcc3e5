format: 1
id: hd44780-16x2-a02
description: Generic HD44780 module with the European ROM, 16x2 characters
extends: hd44780-16x2
rom: a02
