format: 1
id: st7789-240x280
description: Generic ST7789 IPS TFT, 240x280 pixels
aliases: [1.69 inch]
extends: st7789-240x320
datasheet: st7789-240x280

# The offset is as Adafruit's driver and TFT_eSPI have it, and the radius as Adafruit's example has.
geometry: { height: 280, row_offset: 20, corner_radius: 43 }
