# The common 128x128 colour OLED board.
format: 1
id: ssd1351-128x128
kind: module
name: generic SSD1351 128x128
chip: ssd1351

documents:
  - title: Arduino_GFX, Arduino_SSD1351.cpp
    version: commit 79a3639
    published: https://github.com/moononournation/Arduino_GFX

glass:
  width: 128
  height: 128
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: true
  inverted: false
  color_order: bgr
  needs: { COM_SPLIT: 1 }
  source: { reconstructed: "Arduino_GFX Arduino_SSD1351.cpp" }
