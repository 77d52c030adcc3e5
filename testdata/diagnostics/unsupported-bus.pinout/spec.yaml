format: 1
id: panel
extends: cfah1602b-tmc-jp
bus: { kind: i2c }
