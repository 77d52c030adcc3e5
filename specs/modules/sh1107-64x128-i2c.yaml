format: 1
id: sh1107-64x128-i2c
description: Generic SH1107 OLED on I2C, 64x128 pixels, or 128x64 in rotation 1
aliases: [1.3 inch, Adafruit FeatherWing]
controller: sh1107
datasheet: sh1107-64x128
supply: 3.3 V
geometry: { width: 64, height: 128, first_common: 32 } # as u8g2 and Adafruit's driver have it

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA

bus: { kind: i2c, address: 0x3C, clock: 400 kHz }
