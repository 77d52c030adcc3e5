# The common 96x16 OLED board, mounted as u8g2 has it.
format: 1
id: ssd1306-96x16
kind: module
name: generic SSD1306 96x16
chip: ssd1306

documents:
  - title: u8g2, u8x8_d_ssd1306_96x16.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

glass:
  width: 96
  height: 16
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_ALTERNATE: 0 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1306_96x16.c" }
