format: 1
id: ili9342c-320x240
description: Generic ILI9342C IPS TFT, 320x240 pixels
aliases: [2 inch]
controller: ili9342c
datasheet: ili9342c-320x240
supply: 3.3 V

# As CircuitPython has it for the M5Stack Core.
geometry: { width: 320, height: 240, color_order: bgr, inverted: true }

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

# The usual power and gamma values.
amend:
  - before: sleep_out
    add: [{ run: panel, source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp" } }]
sequences:
  panel:
    - extended_commands: [0xFF, 0x93, 0x42]
    - power_1: [0x12, 0x12]
    - power_2: [0x03]
    - vcom: [0xF2]
    - interface_mode: [0xE0]
    - interface_control: [0x01, 0x00, 0x00]
    - positive_gamma: [0x00, 0x0C, 0x11, 0x04, 0x11, 0x08, 0x37, 0x89, 0x4C, 0x06, 0x0C, 0x0A, 0x2E, 0x34, 0x0F]
    - negative_gamma: [0x00, 0x0B, 0x11, 0x05, 0x13, 0x09, 0x33, 0x67, 0x48, 0x07, 0x0E, 0x0B, 0x2E, 0x33, 0x0F]
    - display_function: [0x08, 0x82, 0x1D, 0x04]
