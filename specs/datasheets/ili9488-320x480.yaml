# The common 320x480 panel.
format: 1
id: ili9488-320x480
kind: module
name: generic ILI9488 320x480
chip: ili9488

documents:
  - title: TFT_eSPI, ILI9488_Init.h and ILI9488_Rotation.h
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
  source: { reconstructed: "TFT_eSPI ILI9488_Rotation.h" }
