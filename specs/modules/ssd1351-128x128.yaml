format: 1
id: ssd1351-128x128
description: Generic SSD1351 colour OLED, 128x128 pixels
aliases: [1.5 inch, RGB OLED]
controller: ssd1351
datasheet: ssd1351-128x128
supply: 3.3 V

# As Arduino_GFX and TFT_eSPI have it.
geometry: { width: 128, height: 128, mirror_y: true, color_order: bgr }

pinout: # boards differ in their order, so go by the labels
  VCC: VCC
  GND: GND
  DIN: DIN
  CLK: CLK
  CS: CS
  DC: DC
  RST: RST

bus: { kind: spi, clock: 16 MHz, mode: 0 }
