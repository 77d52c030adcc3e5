# The common 128x160 panel. Its offsets are 0 in every rotation, so its chip is strapped for 128x160.
format: 1
id: ili9163-128x160
kind: module
name: generic ILI9163 128x160
chip: ili9163

documents:
  - title: TFT_eSPI, ILI9163_Init.h and ILI9163_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

glass:
  width: 128
  height: 160
  memory: { width: 128, height: 160 }
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: bgr
  source: { reconstructed: "TFT_eSPI ILI9163_Rotation.h" }
