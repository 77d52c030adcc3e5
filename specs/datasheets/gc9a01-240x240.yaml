# The common round panel. TFT_eSPI mirrors it with SS in place of MX, to the same end.
format: 1
id: gc9a01-240x240
kind: module
name: generic GC9A01 240x240
chip: gc9a01

documents:
  - title: CircuitPython, each board's board.c and pins.c
    version: commit cd3da4a
    published: https://github.com/adafruit/circuitpython

glass:
  width: 240
  height: 240
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: false
  inverted: true
  color_order: bgr
  source: { reconstructed: "CircuitPython, board waveshare_esp32_s3_lcd_1_28; TFT_eSPI GC9A01_Init.h" }
