format: 1
id: panel
extends: cfah1602b-tmc-jp
init:
  - command: 0x38
  - command: 0x0C
  - command: 01
  - command: 10
