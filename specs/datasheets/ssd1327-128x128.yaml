# The common 1.5-inch grey OLED board, mounted as public drivers agree.
format: 1
id: ssd1327-128x128
kind: module
name: generic SSD1327 128x128
chip: ssd1327

documents:
  - title: u8g2, u8x8_d_ssd1327.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled, luma/oled/device/__init__.py
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

glass:
  width: 128
  height: 128
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_SPLIT: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1327.c; luma.oled" }
