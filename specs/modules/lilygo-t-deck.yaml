format: 1
id: lilygo-t-deck
description: LilyGO T-Deck with an ST7789 IPS TFT, 240x320 pixels
aliases: [2.8 inch]
extends: st7789-240x320

board:
  name: LilyGO T-Deck
  mcu: esp32s3
  pins: { SCK: 40, MOSI: 41, CS: 12, DC: 11, BL: 42 }
  power: { pin: 10, wait: 500 ms }
  deselect: [39, 9] # the SD card and the radio
  rotation: 1
  source: { reconstructed: "CircuitPython, board lilygo_tdeck; Arduino_GFX, device LILYGO_T_DECK" }

# This panel's power and gamma values, less those that only repeat a reset value.
amend:
  - change: panel
    to: { run: panel, source: { reconstructed: "LilyGO's T-Deck, its copy of ST7789_Init.h" } }
sequences:
  panel:
    - gate_voltages: [0x75]
    - vcom: [0x1A]
    - vrh: [0x13]
    - positive_gamma: [0xD0, 0x0D, 0x14, 0x0D, 0x0D, 0x09, 0x38, 0x44, 0x4E, 0x3A, 0x17, 0x18, 0x2F, 0x30]
    - negative_gamma: [0xD0, 0x09, 0x0F, 0x08, 0x07, 0x14, 0x37, 0x44, 0x4D, 0x38, 0x15, 0x16, 0x2C, 0x3E]
