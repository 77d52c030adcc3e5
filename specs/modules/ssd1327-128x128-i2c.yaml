format: 1
id: ssd1327-128x128-i2c
description: Generic SSD1327 grey OLED on I2C, 128x128 pixels
aliases: [1.5 inch, Waveshare 1.5inch OLED Module]
controller: ssd1327
datasheet: ssd1327-128x128
supply: 3.3 V
geometry: { width: 128, height: 128, mirror_x: true, mirror_y: true } # as u8g2 and luma.oled have it

cautions:
  - "Some boards need the chip's GPIO pin high, as u8g2's ZJY board does. If the glass stays dark, add the step gpio: high."

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA

bus: { kind: i2c, address: 0x3C, clock: 400 kHz }
