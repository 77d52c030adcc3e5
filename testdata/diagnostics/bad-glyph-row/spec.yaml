format: 1
id: panel
extends: cfah1602b-tmc-jp
glyphs:
  bar: { rows: ["####", 0x20, 0, 0, 0, 0, 0, 0] }
