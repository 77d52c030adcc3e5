# The 1.44 inch panel. Upside down it has an offset of 32, so its chip is strapped for 128x160.
format: 1
id: ili9163-128x128
kind: module
name: generic ILI9163 128x128
chip: ili9163

documents:
  - title: TFT_eSPI, ILI9163_Init.h and ILI9163_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

glass:
  width: 128
  height: 128
  memory: { width: 128, height: 160 }
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: bgr
  source: { reconstructed: "TFT_eSPI ILI9163_Rotation.h" }
