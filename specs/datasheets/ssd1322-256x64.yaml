# The common 256x64 grey OLED board, upright as luma.oled has it. U8g2 turns it by half a turn.
format: 1
id: ssd1322-256x64
kind: module
name: generic SSD1322 256x64
chip: ssd1322

documents:
  - title: u8g2, u8x8_d_ssd1322.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled, luma/oled/device/__init__.py
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

glass:
  width: 256
  height: 64
  column_offset: 112
  row_offset: 0
  mirror_x: false
  mirror_y: true
  inverted: false
  needs: { COM_SPLIT: 0, DUAL_COM: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1322.c; luma.oled" }
