# The common 170x320 panel. Up is as TFT_eSPI has it, which is Adafruit's rotation 2.
format: 1
id: st7789-170x320
kind: module
name: generic ST7789 170x320
chip: st7789

documents:
  - title: TFT_eSPI, ST7789_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI
  - title: LilyGO's T-Display-S3, factory.ino
    version: commit a68b5b3
    published: https://github.com/Xinyuan-LilyGO/T-Display-S3

glass:
  width: 170
  height: 320
  column_offset: 35
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: true
  color_order: rgb
  source: { reconstructed: "Adafruit_ST7789.cpp; TFT_eSPI ST7789_Rotation.h" }
