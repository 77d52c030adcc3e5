format: 1
id: lilygo-t-display-s3
description: LilyGO T-Display-S3 with an ST7789 IPS TFT, 170x320 pixels
aliases: [TTGO, 1.9 inch]
extends: st7789-170x320
bus: { kind: i8080, width: 8 }

board:
  name: LilyGO T-Display-S3
  mcu: esp32s3
  pins: {
    CS: 6, DC: 7, WR: 8, RD: 9, RST: 5, BL: 38,
    D0: 39, D1: 40, D2: 41, D3: 42, D4: 45, D5: 46, D6: 47, D7: 48
    }
  power: { pin: 15 }
  rotation: 1
  source: { reconstructed: "CircuitPython, board lilygo_tdisplay_s3" }
