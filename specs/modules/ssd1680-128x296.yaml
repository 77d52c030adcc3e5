format: 1
id: ssd1680-128x296
description: Generic SSD1680 e-paper, 128x296 pixels, black and white
aliases: [2.9 inch, e-ink, eink, epaper, EPD, GDEM029T94]
extends: ssd1680-122x250
datasheet: ssd1680-128x296
geometry: { width: 128, height: 296 }
