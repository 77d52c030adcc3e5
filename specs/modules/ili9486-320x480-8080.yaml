format: 1
id: ili9486-320x480-8080
description: Generic ILI9486 TFT on an 8-bit parallel bus, 320x480 pixels
aliases: [3.5 inch]
controller: ili9486
datasheet: ili9486-320x480
supply: 3.3 V

# As TFT_eSPI has it.
geometry: { width: 320, height: 480, mirror_x: true, color_order: bgr }

pinout: # boards differ in their order, so go by the labels
  GND: GND
  VCC: VCC
  CS: CS
  RS: RS
  WR: WR
  RD: RD
  RST: RST
  D0: D0
  D1: D1
  D2: D2
  D3: D3
  D4: D4
  D5: D5
  D6: D6
  D7: D7

bus: { kind: i8080, width: 8 }

# The usual power and gamma values. TFT_eSPI also gives power_3 a value that the datasheet lacks.
amend:
  - before: pixel_format
    add: [{ run: panel, source: { reconstructed: "TFT_eSPI ILI9486_Init.h" } }]
sequences:
  panel:
    - power_2: [0x41, 0x00]
    - positive_gamma: [0x0F, 0x1F, 0x1C, 0x0C, 0x0F, 0x08, 0x48, 0x98, 0x37, 0x0A, 0x13, 0x04, 0x11, 0x0D, 0x00]
    - negative_gamma: [0x0F, 0x32, 0x2E, 0x0B, 0x0D, 0x05, 0x47, 0x75, 0x37, 0x06, 0x10, 0x03, 0x24, 0x20, 0x00]
