format: 1
id: esp32-2432s028
description: ESP32-2432S028R (Cheap Yellow Display) with an ILI9341 TFT, 240x320 pixels
aliases: [CYD, Sunton, LVGL Smart Display, 2.8 inch]
extends: ili9341-240x320

board:
  name: ESP32-2432S028R
  mcu: esp32
  pins: { SCK: 14, MOSI: 13, CS: 15, DC: 2, BL: 21 }
  rotation: 1
  source: { reconstructed: "CircuitPython, board sunton_esp32_2432S028" }

cautions:
  - The version with two USB sockets has an ST7789. Use esp32-2432s028-st7789 for it.
  - Some boards with an ILI9341 need inversion. If yours shows a negative, set geometry.inverted to true.
