# The common 128x64 OLED board, mounted as public drivers agree.
format: 1
id: ssd1309-128x64
kind: module
name: generic SSD1309 128x64
chip: ssd1309

documents:
  - title: u8g2, u8x8_d_ssd1309.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_ALTERNATE: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1309.c; luma.oled" }
