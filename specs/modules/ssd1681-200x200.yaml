format: 1
id: ssd1681-200x200
description: Generic SSD1681 e-paper, 200x200 pixels, black and white
aliases: [1.54 inch, e-ink, eink, epaper, EPD, GDEH0154D67]
extends: ssd1680-122x250
controller: ssd1681
datasheet: ssd1681-200x200
geometry: { width: 200, height: 200 }
