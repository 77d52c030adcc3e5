# The common 172x320 panel. Up is as TFT_eSPI has it, which is Adafruit's rotation 2.
format: 1
id: st7789-172x320
kind: module
name: generic ST7789 172x320
chip: st7789

documents:
  - title: TFT_eSPI, ST7789_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI
  - title: CircuitPython, each board's board.c and pins.c
    version: commit cd3da4a
    published: https://github.com/adafruit/circuitpython

glass:
  width: 172
  height: 320
  column_offset: 34
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: true
  color_order: rgb
  source: { reconstructed: "Adafruit_ST7789.cpp; TFT_eSPI ST7789_Rotation.h" }
