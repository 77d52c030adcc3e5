format: 1
id: ssd1327-128x128-spi
description: Generic SSD1327 grey OLED on SPI, 128x128 pixels
aliases: [1.5 inch, Waveshare 1.5inch OLED Module]
extends: ssd1327-128x128-i2c

pinout: # boards differ, so go by the labels
  1: VCC
  2: GND
  3: { signal: SDA, label: DIN }
  4: { signal: SCL, label: CLK }
  5: CS
  6: DC
  7: RST

bus: { kind: spi, clock: 6 MHz, mode: 0 }
