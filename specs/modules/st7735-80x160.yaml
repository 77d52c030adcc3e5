format: 1
id: st7735-80x160
description: Generic ST7735 IPS TFT, 80x160 pixels
aliases: [0.96 inch]
extends: st7735-128x160
datasheet: st7735-80x160

geometry: # as Adafruit's driver and TFT_eSPI have it
  width: 80
  memory: null
  column_offset: 26
  row_offset: 1
  color_order: bgr
  inverted: true
