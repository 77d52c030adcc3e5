# The common 128x96 colour OLED board. It is on COM0 to COM95, which a reversed scan reaches last.
format: 1
id: ssd1351-128x96
kind: module
name: generic SSD1351 128x96
chip: ssd1351

documents:
  - title: Arduino_GFX, Arduino_SSD1351.cpp
    version: commit 79a3639
    published: https://github.com/moononournation/Arduino_GFX

glass:
  width: 128
  height: 96
  column_offset: 0
  row_offset: 32
  mirror_x: false
  mirror_y: true
  inverted: false
  color_order: bgr
  needs: { COM_SPLIT: 1 }
  source: { reconstructed: "Arduino_GFX Arduino_SSD1351.cpp" }
