format: 1
id: st7789-240x320
description: Generic ST7789 IPS TFT, 240x320 pixels
aliases: [2 inch IPS TFT]
controller: st7789
datasheet: st7789-240x320
supply: 3.3 V
geometry: { width: 240, height: 320, inverted: true }

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS
  8: BLK

bus: { kind: spi, clock: 40 MHz, mode: 0 }

# The usual power and gamma values, less those that only repeat a reset value.
amend:
  - before: pixel_format
    add: [{ run: panel, source: { reconstructed: "TFT_eSPI ST7789_Init.h" } }]
sequences:
  panel:
    - vcom: [0x28]
    - vrh: [0x10]
    - positive_gamma: [0xD0, 0x00, 0x02, 0x07, 0x0A, 0x28, 0x32, 0x44, 0x42, 0x06, 0x0E, 0x12, 0x14, 0x17]
    - negative_gamma: [0xD0, 0x00, 0x02, 0x07, 0x0A, 0x28, 0x31, 0x54, 0x47, 0x0E, 0x1C, 0x17, 0x1B, 0x1E]
