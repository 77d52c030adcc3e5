format: 1
id: ssd1305-128x64-spi
description: Generic SSD1305 OLED on SPI, 128x64 pixels
aliases: [2.42 inch]
extends: ssd1305-128x32-spi
datasheet: ssd1305-128x64
geometry: { height: 64, column_offset: 0 }

cautions:
  - "Drivers disagree on where this glass starts. If columns are cut off or hold noise, try column_offset: 2 or 4."
