format: 1
id: ili9163-128x160
description: Generic ILI9163 TFT, 128x160 pixels
aliases: [1.8 inch]
controller: ili9163
datasheet: ili9163-128x160
supply: 3.3 V

# As TFT_eSPI has it.
geometry: { width: 128, height: 160, memory: { width: 128, height: 160 }, mirror_x: true, mirror_y: true, color_order: bgr }

pinout: # the usual order; boards differ, so go by the labels
  1: VCC
  2: GND
  3: CS
  4: RESET
  5: A0
  6: SDA
  7: SCK
  8: LED

bus: { kind: spi, clock: 15 MHz, mode: 0 }

# The usual power and gamma values.
amend:
  - before: pixel_format
    add: [{ run: panel, source: { reconstructed: "TFT_eSPI ILI9163_Init.h" } }]
sequences:
  panel:
    - gamma_curve: 4
    - gamma_adjustment: [0x01]
    - positive_gamma: [0x3F, 0x25, 0x1C, 0x1E, 0x20, 0x12, 0x2A, 0x90, 0x24, 0x11, 0x00, 0x00, 0x00, 0x00, 0x00]
    - negative_gamma: [0x20, 0x20, 0x20, 0x20, 0x05, 0x00, 0x15, 0xA7, 0x3D, 0x18, 0x25, 0x2A, 0x2B, 0x2B, 0x3A]
    - frame_rate: [0x08, 0x08]
    - inversion_control: [0x07]
    - power_1: [0x0A, 0x02]
    - power_2: [0x02]
    - vcom: [0x50, 0x5B]
    - vcom_offset: [0x40]
