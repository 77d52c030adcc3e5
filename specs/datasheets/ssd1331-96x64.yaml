# The common 96x64 colour OLED board.
format: 1
id: ssd1331-96x64
kind: module
name: generic SSD1331 96x64
chip: ssd1331

documents:
  - title: Arduino_GFX, Arduino_SSD1331.cpp
    version: commit 79a3639
    published: https://github.com/moononournation/Arduino_GFX

glass:
  width: 96
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: rgb
  needs: { COM_SPLIT: 1, COM_SWAP: 0 }
  source: { reconstructed: "Arduino_GFX Arduino_SSD1331.cpp" }
