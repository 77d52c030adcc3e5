format: 1
id: adafruit-feather-esp32s3-tft
description: Adafruit ESP32-S3 TFT Feather with an ST7789 IPS TFT, 135x240 pixels
aliases: [1.14 inch]
extends: st7789-135x240

board:
  name: Adafruit ESP32-S3 TFT Feather
  mcu: esp32s3
  pins: { SCK: 36, MOSI: 35, CS: 7, DC: 39, RST: 40, BL: 45 }
  power: { pin: 21 }
  rotation: 1
  source: { reconstructed: "CircuitPython, board adafruit_feather_esp32s3_tft" }
