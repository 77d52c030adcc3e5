# The common 128x64 OLED board, mounted as public drivers agree.
format: 1
id: ssd1306-128x64
kind: module
name: generic SSD1306 128x64
chip: ssd1306

documents:
  - title: u8g2, u8x8_d_ssd1306_128x64_noname.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SSD1306.cpp
    version: commit 74cc197
    published: https://github.com/adafruit/Adafruit_SSD1306

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x64_noname.c; Adafruit_SSD1306.cpp" }
