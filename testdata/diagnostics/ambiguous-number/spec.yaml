format: 1
id: panel
extends: amc2002c-i2c
bus: { address: 3C }
timing:
  clear: 1,53 ms
init:
  - command: 00111000
  - command: 014
