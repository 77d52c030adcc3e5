format: 1
id: m5stack-core-basic
description: M5Stack Core Basic with an ILI9342C IPS TFT, 320x240 pixels
aliases: [2 inch]
extends: ili9342c-320x240

board:
  name: M5Stack Core Basic
  mcu: esp32
  pins: { SCK: 18, MOSI: 23, CS: 14, DC: 27, RST: 33, BL: 32 }
  deselect: [4] # the SD card
  source: { reconstructed: "CircuitPython, board m5stack_core_basic" }

cautions:
  - This board comes with two kinds of panel. If yours shows a negative, set geometry.inverted to false.
