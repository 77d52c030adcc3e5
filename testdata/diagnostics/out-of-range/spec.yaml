format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: { columns: 0 }
timing: { power_on: 500 s }
init:
  - command: 0x10000
