format: 1
id: hd44780-20x4
description: Generic HD44780 module, 20x4 characters
aliases: [2004A]
extends: hd44780-16x2
geometry: { columns: 20, rows: 4 }
