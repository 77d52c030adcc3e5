# The common 64x128 OLED board, mounted as public drivers agree.
format: 1
id: sh1107-64x128
kind: module
name: generic SH1107 64x128
chip: sh1107

documents:
  - title: u8g2, u8x8_d_sh1107.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SH1107.cpp
    version: commit f29762e
    published: https://github.com/adafruit/Adafruit_SH110x

glass:
  width: 64
  height: 128
  column_offset: 0
  row_offset: 0
  first_common: 32
  mirror_x: false
  mirror_y: false
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_sh1107.c; Adafruit_SH1107.cpp" }
