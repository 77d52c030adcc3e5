# The 128x160 panel that drivers call black tab. Its offsets are 0 in every rotation, so its chip is
# strapped for 128x160.
format: 1
id: st7735-128x160
kind: module
name: generic ST7735 128x160
chip: st7735

documents:
  - title: Adafruit's Adafruit_ST7735.cpp
    version: commit 62112b9
    published: https://github.com/adafruit/Adafruit-ST7735-Library
  - title: TFT_eSPI, ST7735_Init.h and ST7735_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

# The board has one supply pin, so the analogue supply's range holds.
supply: { min: 2.6 V, max: 3.3 V, source: { chip: "ST7735 pp.1, 18" } }

glass:
  width: 128
  height: 160
  memory: { width: 128, height: 160 }
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: rgb
  source: { reconstructed: "Adafruit_ST7735.cpp; TFT_eSPI ST7735_Rotation.h" }
