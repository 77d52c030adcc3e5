format: 1
id: hd44780-16x1-split
description: Generic HD44780 module, 16x1 characters in two halves
extends: hd44780-16x2
geometry: { rows: 1, split: true } # use this one if hd44780-16x1 leaves the right half blank
