format: 1
id: panel
extends: cfah1602b-tmc-jp
supply:
glyphs:
  bar:
    rows:
      - #....
      - 0
      - 0
      - 0
      - 0
      - 0
      - 0
      - 0
