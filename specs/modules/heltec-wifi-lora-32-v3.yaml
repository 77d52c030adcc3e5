format: 1
id: heltec-wifi-lora-32-v3
description: Heltec WiFi LoRa 32 V3 with an SSD1306 OLED, 128x64 pixels
aliases: [0.96 inch]
extends: ssd1306-128x64-i2c

board:
  name: Heltec WiFi LoRa 32 V3
  mcu: esp32s3
  pins: { SCL: 18, SDA: 17, RESET: 21 }
  power: { pin: 36, active: low } # init's own wait for power follows it
  source: { reconstructed: "CircuitPython, board heltec_esp32s3_wifi_lora_v3" }
