format: 1
id: m5stack-cardputer
description: M5Stack Cardputer with an ST7789 IPS TFT, 135x240 pixels
aliases: [1.14 inch]
extends: st7789-135x240

board:
  name: M5Stack Cardputer
  mcu: esp32s3
  pins: { SCK: 36, MOSI: 35, CS: 37, DC: 34, RST: 33, BL: 38 }
  rotation: 1
  source: { reconstructed: "CircuitPython, board m5stack_cardputer" }
