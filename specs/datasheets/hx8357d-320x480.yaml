# Adafruit's 3.5 inch panel. Its drivers exchange the colours and reverse the gates with SETPANEL.
format: 1
id: hx8357d-320x480
kind: module
name: generic HX8357D 320x480
chip: hx8357d

documents:
  - title: Adafruit's Adafruit_HX8357.cpp
    version: commit bca58c0
    published: https://github.com/adafruit/Adafruit_HX8357_Library

glass:
  width: 320
  height: 480
  column_offset: 0
  row_offset: 0
  mirror_x: true
  mirror_y: true
  inverted: false
  color_order: rgb
  needs: { PANEL: 0x05 }
  source: { reconstructed: "Adafruit_HX8357.cpp; Linux hx8357d.c" }
