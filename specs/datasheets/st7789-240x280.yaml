# The common 240x280 panel. Up is as TFT_eSPI has it, which is Adafruit's rotation 2.
format: 1
id: st7789-240x280
kind: module
name: generic ST7789 240x280
chip: st7789

documents:
  - title: TFT_eSPI, ST7789_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

glass:
  width: 240
  height: 280
  column_offset: 0
  row_offset: 20
  mirror_x: false
  mirror_y: false
  inverted: true
  color_order: rgb
  source: { reconstructed: "Adafruit_ST7789.cpp; TFT_eSPI ST7789_Rotation.h" }
