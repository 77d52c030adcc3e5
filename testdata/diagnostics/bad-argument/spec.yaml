format: 1
id: panel
extends: cfah1602b-tmc-jp
init:
  - text_address: $level
