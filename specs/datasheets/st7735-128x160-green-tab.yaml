# The 128x160 panel that drivers call green tab, in the middle of a 132x162 memory.
format: 1
id: st7735-128x160-green-tab
kind: module
name: generic ST7735 128x160, green tab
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
  height: 160
  memory: { width: 132, height: 162 }
  column_offset: 2
  row_offset: 1
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: bgr
  source: { reconstructed: "Adafruit_ST7735.cpp; TFT_eSPI ST7735_Init.h" }
