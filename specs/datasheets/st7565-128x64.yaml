# A 128x64 glass mounted as the ERC12864 is. Other modules differ.
format: 1
id: st7565-128x64
kind: module
name: generic ST7565 128x64
chip: st7565

documents:
  - title: u8g2, u8x8_d_st7565.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: true
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_st7565.c, for the ERC12864" }
