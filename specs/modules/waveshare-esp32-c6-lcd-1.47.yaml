format: 1
id: waveshare-esp32-c6-lcd-1.47
description: Waveshare ESP32-C6-LCD-1.47 with an ST7789 IPS TFT, 172x320 pixels
extends: st7789-172x320

board:
  name: Waveshare ESP32-C6-LCD-1.47
  mcu: esp32c6
  pins: { SCK: 7, MOSI: 6, CS: 14, DC: 15, RST: 21, BL: 22 }
  deselect: [4] # the SD card
  source: { reconstructed: "CircuitPython, board waveshare_esp32_c6_lcd_1_47" }
