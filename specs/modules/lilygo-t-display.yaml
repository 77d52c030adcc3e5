format: 1
id: lilygo-t-display
description: LilyGO T-Display with an ST7789 IPS TFT, 135x240 pixels
aliases: [TTGO, 1.14 inch]
extends: st7789-135x240

board:
  name: LilyGO T-Display
  mcu: esp32
  pins: { SCK: 18, MOSI: 19, CS: 5, DC: 16, RST: 23, BL: 4 }
  source: { reconstructed: "CircuitPython, board lilygo_ttgo_tdisplay_esp32_16m" }
