format: 1
id: ili9488-320x480-8080
description: Generic ILI9488 TFT on an 8-bit parallel bus, 320x480 pixels
aliases: [3.5 inch]
controller: ili9488
datasheet: ili9488-320x480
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

# The usual power and gamma values.
amend:
  - before: sleep_out
    add: [{ run: panel, source: { reconstructed: "TFT_eSPI ILI9488_Init.h" } }]
sequences:
  panel:
    - positive_gamma: [0x00, 0x03, 0x09, 0x08, 0x16, 0x0A, 0x3F, 0x78, 0x4C, 0x09, 0x0A, 0x08, 0x16, 0x1A, 0x0F]
    - negative_gamma: [0x00, 0x16, 0x19, 0x03, 0x0F, 0x05, 0x32, 0x45, 0x46, 0x04, 0x0E, 0x0D, 0x35, 0x37, 0x0F]
    - power_1: [0x17, 0x15]
    - power_2: [0x41]
    - vcom: [0x00, 0x12, 0x80]
    - interface_mode: [0x00]
    - frame_rate: [0xA0, 0x11] # TFT_eSPI leaves the second at this, its reset value
    - inversion_control: [0x02]
    - display_function: [0x02, 0x02, 0x3B]
    - entry_mode: [0xC6]
    - adjust_3: [0xA9, 0x51, 0x2C, 0x82]
