# The IPS panel of the M5Stack Core.
format: 1
id: ili9342c-320x240
kind: module
name: generic ILI9342C 320x240
chip: ili9342c

documents:
  - title: CircuitPython, each board's board.c and pins.c
    version: commit cd3da4a
    published: https://github.com/adafruit/circuitpython

glass:
  width: 320
  height: 240
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: true
  color_order: bgr
  source: { reconstructed: "CircuitPython, board m5stack_core_basic" }
