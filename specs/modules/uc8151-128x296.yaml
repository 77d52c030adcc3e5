format: 1
id: uc8151-128x296
description: Generic UC8151 e-paper, 128x296 pixels, black and white
aliases: [2.9 inch, e-ink, eink, epaper, EPD, GDEW029T5D]
extends: ssd1680-122x250
controller: uc8151
datasheet: uc8151-128x296
geometry: { width: 128, height: 296 }
