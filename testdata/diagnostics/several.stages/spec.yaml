format: 1
id: panel
extends: amc2002c-i2c
geometry: { columns: 99 }
bus: { address: 0x78, clock: 1 MHz }
init:
  - wait: 5
  - funtion_set
  - display_control: { display: maybe }
