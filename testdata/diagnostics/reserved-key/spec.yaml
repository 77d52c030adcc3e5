format: 1
id: panel
extends: cfah1602b-tmc-jp
glyphs:
  __proto__: { rows: [0, 0, 0, 0, 0, 0, 0, 0] }
