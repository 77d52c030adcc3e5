format: 1
id: esp32-c3-oled-042
description: ESP32-C3 board with a 0.42 inch SSD1306 OLED, 72x40 pixels
aliases: [01Space ESP32-C3-0.42LCD]
extends: ssd1306-72x40-i2c

board:
  name: ESP32-C3 with a 0.42 inch OLED
  mcu: esp32c3
  pins: { SCL: 6, SDA: 5 }
  source: { reconstructed: "CircuitPython, board 01space_lcd042_esp32c3" }
