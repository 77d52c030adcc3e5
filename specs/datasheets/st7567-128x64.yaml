# The common 128x64 glass, mounted as public drivers agree.
format: 1
id: st7567-128x64
kind: module
name: generic ST7567 128x64
chip: st7567

documents:
  - title: u8g2, u8x8_d_st7567.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.lcd
    version: commit 862f423
    published: https://github.com/rm-hull/luma.lcd

glass:
  width: 128
  height: 64
  column_offset: 4
  row_offset: 0
  mirror_x: true
  mirror_y: false
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_st7567.c, for the JLX12864; luma.lcd" }
