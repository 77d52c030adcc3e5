format: 1
id: panel
extends: cfah1602b-tmc-jp
x-dot: &dot { rows: [0, 0, 0, 4, 0, 0, 0, 0] }
glyphs: { a: *dot, b: *dot, c: *dot, d: *dot, e: *dot, f: *dot, g: *dot, h: *dot }
font: { add: ł }
