format: 1
id: waveshare-esp32-s3-lcd-1.28
description: Waveshare ESP32-S3-LCD-1.28 with a round GC9A01 IPS TFT, 240x240 pixels
extends: gc9a01-240x240

board:
  name: Waveshare ESP32-S3-LCD-1.28
  mcu: esp32s3
  pins: { SCK: 10, MOSI: 11, CS: 9, DC: 8, RST: 12, BL: 40 }
  source: { reconstructed: "CircuitPython, board waveshare_esp32_s3_lcd_1_28" }

cautions:
  - "The version with touch has other pins. It needs board.pins with RST: 14 and BL: 2."
