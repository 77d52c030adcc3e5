format: 1
id: panel
extends: cfah1602b-tmc-jp
init:
  - wait: 50 s
  - wait: 50 s
