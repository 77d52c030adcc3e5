format: 1
id: ssd1306-128x64-i2c
description: Generic SSD1306 OLED on I2C, 128x64 pixels
aliases: [0.96 inch]
controller: ssd1306
datasheet: ssd1306-128x64
supply: 3.3 V
geometry: { width: 128, height: 64, mirror_x: true, mirror_y: true } # as u8g2 and Adafruit's driver have it

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA

bus: { kind: i2c, address: 0x3C, clock: 400 kHz }
