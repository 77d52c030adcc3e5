# The common 72x40 OLED board, mounted as u8g2 has it.
format: 1
id: ssd1306-72x40
kind: module
name: generic SSD1306 72x40
chip: ssd1306

documents:
  - title: u8g2, u8x8_d_ssd1306_72x40.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 72
  height: 40
  column_offset: 28
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_ALTERNATE: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1306_72x40.c" }
