format: 1
id: chip
extends: hd44780
datasheet: hd44780
layouts:
  - { starts: [0x00], length: 80 }
  - { starts: [0x00, 0x44], length: 36 }
