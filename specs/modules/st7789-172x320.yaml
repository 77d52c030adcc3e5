format: 1
id: st7789-172x320
description: Generic ST7789 IPS TFT, 172x320 pixels
aliases: [1.47 inch]
extends: st7789-240x320
datasheet: st7789-172x320

# The offset is as Adafruit's driver and TFT_eSPI have it, and the radius as Adafruit's example has.
geometry: { width: 172, column_offset: 34, corner_radius: 22 }

# This panel's power and gamma values, less those that only repeat a reset value.
amend:
  - change: panel
    to: { run: panel, source: { reconstructed: "CircuitPython, board waveshare_esp32_c6_lcd_1_47" } }
sequences:
  panel:
    - vrh: [0x13]
    - positive_gamma: [0xF0, 0x00, 0x04, 0x04, 0x04, 0x05, 0x29, 0x33, 0x3E, 0x38, 0x12, 0x12, 0x28, 0x30]
    - negative_gamma: [0xF0, 0x07, 0x0A, 0x0D, 0x0B, 0x07, 0x28, 0x33, 0x3E, 0x36, 0x14, 0x14, 0x29, 0x32]
