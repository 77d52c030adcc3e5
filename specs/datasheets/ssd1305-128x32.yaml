# The common 128x32 OLED board, mounted as public drivers agree.
format: 1
id: ssd1305-128x32
kind: module
name: generic SSD1305 128x32
chip: ssd1305

documents:
  - title: u8g2, u8x8_d_ssd1305.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SSD1305.cpp
    version: commit 3807b07
    published: https://github.com/adafruit/Adafruit_SSD1305
  - title: luma.oled
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

glass:
  width: 128
  height: 32
  column_offset: 4
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_ALTERNATE: 1 }
  source: { reconstructed: "u8g2 u8x8_d_ssd1305.c; Adafruit_SSD1305.cpp; luma.oled" }
