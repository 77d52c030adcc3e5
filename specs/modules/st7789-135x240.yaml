format: 1
id: st7789-135x240
description: Generic ST7789 IPS TFT, 135x240 pixels
aliases: [1.14 inch]
extends: st7789-240x320
datasheet: st7789-135x240

# As Adafruit's driver and TFT_eSPI have it.
geometry: { width: 135, height: 240, column_offset: 52, row_offset: 40 }
