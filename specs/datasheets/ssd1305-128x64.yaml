# A 128x64 OLED board, mounted as Adafruit's driver and luma.oled have it. Other boards differ.
format: 1
id: ssd1305-128x64
kind: module
name: generic SSD1305 128x64
chip: ssd1305

documents:
  - title: Adafruit's Adafruit_SSD1305.cpp
    version: commit 3807b07
    published: https://github.com/adafruit/Adafruit_SSD1305
  - title: luma.oled
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

glass:
  width: 128
  height: 64
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  needs: { COM_ALTERNATE: 1 }
  source: { reconstructed: "Adafruit_SSD1305.cpp; luma.oled" }
