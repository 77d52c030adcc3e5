# The glass of the Nokia 5110 boards, which takes the whole memory.
format: 1
id: pcd8544-84x48
kind: module
name: generic PCD8544 84x48
chip: pcd8544

documents:
  - title: u8g2, u8x8_d_pcd8544_84x48.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 84
  height: 48
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_pcd8544_84x48.c" }
