format: 1
id: panel
extends: cfah1602b-tmc-jp
fallback: "??"
glyphs:
  Arrow-Up: { rows: [4, 14, 21, 4, 4, 4, 4, 0] }
  dot: { rows: [0, 0, 4] }
