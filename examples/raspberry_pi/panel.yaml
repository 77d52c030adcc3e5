# A 16x2 display on the common I2C backpack, with the partial cells of a bar graph.
format: 1
id: panel
extends: hd44780-16x2-pcf8574
bus: { address: 0x27 }
glyphs:
  bar_1: { character: "▏", rows: [16, 16, 16, 16, 16, 16, 16, 16] }
  bar_2: { character: "▎", rows: [24, 24, 24, 24, 24, 24, 24, 24] }
  bar_3: { character: "▌", rows: [28, 28, 28, 28, 28, 28, 28, 28] }
  bar_4: { character: "▊", rows: [30, 30, 30, 30, 30, 30, 30, 30] }
