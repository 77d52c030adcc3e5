format: 1
id: sh1106-128x64-spi
description: Generic SH1106 OLED on SPI, 128x64 pixels
aliases: [1.3 inch]
extends: ssd1306-128x64-spi
controller: sh1106
datasheet: sh1106-128x64
geometry: { column_offset: 2 } # the memory has 132 columns; some panels start at 0
bus: { clock: 4 MHz }
