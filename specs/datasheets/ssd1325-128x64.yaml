# The common 128x64 grey OLED board, mounted as public drivers agree.
format: 1
id: ssd1325-128x64
kind: module
name: generic SSD1325 128x64
chip: ssd1325

documents:
  - title: u8g2, u8x8_d_ssd1325.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled, luma/oled/device/__init__.py
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  first_common: 12
  mirror_x: false
  mirror_y: true
  inverted: false
  needs: { COM_SPLIT: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1325.c; luma.oled" }
