# The common 128x64 OLED board, mounted as public drivers agree.
format: 1
id: sh1106-128x64
kind: module
name: generic SH1106 128x64
chip: sh1106

documents:
  - title: u8g2, u8x8_d_ssd1306_128x64_noname.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SH1106G.cpp
    version: commit 24755bf
    published: https://github.com/adafruit/Adafruit_SH110x

glass:
  width: 128
  height: 64
  column_offset: 2
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x64_noname.c; Adafruit_SH1106G.cpp" }
