# The common 128x64 board. Its lower half is on the chip's columns 128 to 255.
format: 1
id: st7920-128x64
kind: module
name: generic ST7920 128x64
chip: st7920

documents:
  - title: u8g2, u8x8_d_st7920.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_st7920.c" }
