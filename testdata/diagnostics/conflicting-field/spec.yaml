format: 1
id: panel
extends: cfah1602b-tmc-jp
init:
  - function_set: { lines: 1 }
  - clear
  - display_control: { display: on }
