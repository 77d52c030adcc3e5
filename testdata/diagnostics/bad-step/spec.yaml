format: 1
id: panel
extends: cfah1602b-tmc-jp
init:
  - command: 0x38
    entry_mode: {}
  - register: 0x01
  - note: later
