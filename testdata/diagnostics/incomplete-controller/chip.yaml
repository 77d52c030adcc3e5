format: 1
id: chip
extends: hd44780
instructions: { home: null }
