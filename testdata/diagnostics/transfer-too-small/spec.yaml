format: 1
id: panel
extends: amc2002c-i2c
bus: { max_transfer: 1 }
