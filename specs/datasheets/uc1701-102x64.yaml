# The glass of the EA DOGS102, mounted as u8g2 has it.
format: 1
id: uc1701-102x64
kind: module
name: UC1701 102x64
chip: uc1701

documents:
  - title: u8g2, u8x8_d_uc1701_dogs102.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 102
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: false
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_uc1701_dogs102.c" }
