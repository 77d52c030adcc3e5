format: 1
id: ili9163-128x128
description: Generic ILI9163 TFT, 128x128 pixels
aliases: [1.44 inch]
extends: ili9163-128x160
datasheet: ili9163-128x128
geometry: { height: 128 } # as TFT_eSPI has it: the chip is still strapped for 128x160
