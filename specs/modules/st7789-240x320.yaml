format: 1
id: st7789-240x320
description: Generic ST7789 IPS TFT, 240x320 pixels
controller: st7789
datasheet: st7789-240x320
supply: 3.3 V
geometry: { width: 240, height: 320, inverted: true }

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS
  8: BLK

bus: { kind: spi, clock: 40 MHz, mode: 0 }
