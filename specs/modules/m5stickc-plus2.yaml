format: 1
id: m5stickc-plus2
description: M5StickC Plus2 with an ST7789 IPS TFT, 135x240 pixels
aliases: [M5Stack, M5Stick C Plus 2, 1.14 inch]
extends: st7789-135x240

board:
  name: M5StickC Plus2
  mcu: esp32
  pins: { SCK: 13, MOSI: 15, CS: 5, DC: 14, RST: 12, BL: 27 }
  power: { pin: 4 } # HOLD. On its battery, the whole board goes off without it
  source: { reconstructed: "CircuitPython, board m5stack_stick_c_plus2; M5GFX" }
