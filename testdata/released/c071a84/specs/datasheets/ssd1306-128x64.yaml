# The common 128x64 OLED board, mounted as public drivers agree.
format: 1
id: ssd1306-128x64
kind: module
name: generic SSD1306 128x64
chip: ssd1306

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x64_noname.c; Adafruit_SSD1306.cpp" }
