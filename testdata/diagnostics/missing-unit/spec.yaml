format: 1
id: panel
extends: amc2002c-i2c
bus: { clock: 100 }
timing: { clear: 1.53, margin: 40 }
