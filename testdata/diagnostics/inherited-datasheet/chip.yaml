format: 1
id: chip
extends: hd44780
name: ACME123
