# The common 240x320 panel, mounted as public drivers agree.
format: 1
id: ili9341-240x320
kind: module
name: generic ILI9341 240x320
chip: ili9341

documents:
  - title: Adafruit's Adafruit_ILI9341.cpp
    version: commit 70abdc1
    published: https://github.com/adafruit/Adafruit_ILI9341
  - title: TFT_eSPI, ILI9341_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

# The board has one supply pin, so the analogue supply's range holds.
supply: { min: 2.5 V, max: 3.3 V, source: { chip: "ILI9341 p.236" } }

glass:
  width: 240
  height: 320
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: false
  inverted: false
  color_order: bgr
  source: { reconstructed: "Adafruit_ILI9341.cpp; TFT_eSPI ILI9341_Rotation.h" }
