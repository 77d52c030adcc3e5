format: 1
id: esp32-2432s028-st7789
description: ESP32-2432S028R (Cheap Yellow Display) with two USB sockets and an ST7789 TFT, 240x320 pixels
aliases: [CYD, CYD2USB, Sunton, LVGL Smart Display, 2.8 inch]
extends: st7789-240x320
datasheet: esp32-2432s028-st7789
geometry: { inverted: false }
bus: { clock: 24 MHz, mode: 3 } # as that board's definition has it

board:
  name: ESP32-2432S028R
  mcu: esp32
  pins: { SCK: 14, MOSI: 13, CS: 15, DC: 2, BL: 21 }
  rotation: 1
  source: { reconstructed: "platformio-espressif32-sunton, esp32-2432S028Rv3.json" }
