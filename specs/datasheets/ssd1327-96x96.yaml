# The glass of Seeed's 1.12-inch Grove OLED, mounted as u8g2 has it.
format: 1
id: ssd1327-96x96
kind: module
name: generic SSD1327 96x96
chip: ssd1327

documents:
  - title: u8g2, u8x8_d_ssd1327.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 96
  height: 96
  column_offset: 16
  row_offset: 0
  first_common: 32
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_SPLIT: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1327.c" }
