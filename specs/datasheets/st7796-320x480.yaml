# The common 320x480 panel.
format: 1
id: st7796-320x480
kind: module
name: generic ST7796S 320x480
chip: st7796

documents:
  - title: TFT_eSPI, ST7796_Init.h and ST7796_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

glass:
  width: 320
  height: 480
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: false
  inverted: false
  color_order: bgr
  source: { reconstructed: "TFT_eSPI ST7796_Rotation.h" }
