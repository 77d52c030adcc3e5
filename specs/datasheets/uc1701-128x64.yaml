# The Mini 12864 glass, mounted as u8g2 has it.
format: 1
id: uc1701-128x64
kind: module
name: generic UC1701 128x64
chip: uc1701

documents:
  - title: u8g2, u8x8_d_uc1701_mini12864.c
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
  source: { reconstructed: "u8g2 u8x8_d_uc1701_mini12864.c" }
