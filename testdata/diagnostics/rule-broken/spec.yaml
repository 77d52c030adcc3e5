format: 1
id: panel
extends: amc2002c-i2c
timing: { margin: 50%, clear: 900 us }
