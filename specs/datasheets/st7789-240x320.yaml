# The common 240x320 panel. Up is as TFT_eSPI has it, which is Adafruit's rotation 2.
format: 1
id: st7789-240x320
kind: module
name: generic ST7789 240x320
chip: st7789

documents:
  - title: Adafruit's Adafruit_ST7789.cpp
    version: commit 62112b9
    published: https://github.com/adafruit/Adafruit-ST7735-Library
  - title: TFT_eSPI, ST7789_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

# The board has one supply pin, so the analogue supply's range holds.
supply: { min: 2.4 V, max: 3.3 V, source: { chip: "ST7789VW p.38" } }

glass:
  width: 240
  height: 320
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: true
  color_order: rgb
  source: { reconstructed: "Adafruit_ST7789.cpp; TFT_eSPI ST7789_Rotation.h" }
