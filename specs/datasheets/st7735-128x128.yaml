# The 1.44 inch panel that drivers call green tab, in a 132x132 memory.
format: 1
id: st7735-128x128
kind: module
name: generic ST7735 128x128
chip: st7735

documents:
  - title: Adafruit's Adafruit_ST7735.cpp
    version: commit 62112b9
    published: https://github.com/adafruit/Adafruit-ST7735-Library
  - title: TFT_eSPI, ST7735_Init.h and ST7735_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

glass:
  width: 128
  height: 128
  memory: { width: 132, height: 132 }
  column_offset: 2
  row_offset: 3
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: bgr
  source: { reconstructed: "Adafruit_ST7735.cpp; TFT_eSPI ST7735_Rotation.h" }
