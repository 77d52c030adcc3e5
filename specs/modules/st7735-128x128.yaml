format: 1
id: st7735-128x128
description: Generic ST7735 TFT, 128x128 pixels
aliases: [1.44 inch TFT, green tab]
extends: st7735-128x160
datasheet: st7735-128x128

geometry: # as Adafruit's driver has it, and TFT_eSPI for its third green tab
  height: 128
  memory: { width: 132, height: 132 }
  column_offset: 2
  row_offset: 3
  color_order: bgr
