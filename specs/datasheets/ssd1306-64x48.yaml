# The common 64x48 OLED board, mounted as u8g2 has it.
format: 1
id: ssd1306-64x48
kind: module
name: generic SSD1306 64x48
chip: ssd1306

documents:
  - title: u8g2, u8x8_d_ssd1306_64x48.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 64
  height: 48
  column_offset: 32
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_ALTERNATE: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1306_64x48.c" }
