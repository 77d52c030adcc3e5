format: 1
id: st7735-128x160-green-tab
description: Generic ST7735 TFT with a green tab, 128x160 pixels
aliases: [1.8 inch TFT, greentab]
extends: st7735-128x160
datasheet: st7735-128x160-green-tab

# As Adafruit's driver has it. TFT_eSPI's second green tab differs in `color_order: rgb`.
geometry: { memory: null, column_offset: 2, row_offset: 1, color_order: bgr }
