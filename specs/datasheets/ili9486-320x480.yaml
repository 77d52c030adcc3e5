# The common 320x480 panel.
format: 1
id: ili9486-320x480
kind: module
name: generic ILI9486 320x480
chip: ili9486

documents:
  - title: TFT_eSPI, ILI9486_Init.h and ILI9486_Rotation.h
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
  source: { reconstructed: "TFT_eSPI ILI9486_Init.h, ILI9486_Rotation.h" }
