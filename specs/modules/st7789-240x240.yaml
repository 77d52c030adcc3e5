format: 1
id: st7789-240x240
description: Generic ST7789 IPS TFT, 240x240 pixels
aliases: [1.3 inch, 1.54 inch]
extends: st7789-240x320
datasheet: st7789-240x240
geometry: { height: 240 }
bus: { mode: 3 } # some of these boards work in no other mode
