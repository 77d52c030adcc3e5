format: 1
id: ssd1306-128x64-spi3
description: Generic SSD1306 OLED strapped for 3-wire SPI, 128x64 pixels
aliases: [0.96 inch]
extends: ssd1306-128x64-spi
bus: { kind: spi3, clock: 8 MHz, mode: 0 }
