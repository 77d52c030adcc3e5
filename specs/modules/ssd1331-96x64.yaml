format: 1
id: ssd1331-96x64
description: Generic SSD1331 colour OLED, 96x64 pixels
aliases: [0.95 inch, RGB OLED]
controller: ssd1331
datasheet: ssd1331-96x64
supply: 3.3 V

# As Arduino_GFX and luma.oled have it.
geometry: { width: 96, height: 64, mirror_x: true, mirror_y: true }

pinout: # boards differ in their order, so go by the labels
  GND: GND
  VCC: VCC
  SCL: SCL
  SDA: SDA
  RES: RES
  DC: DC
  CS: CS

bus: { kind: spi, clock: 6 MHz, mode: 0 }
