format: 1
id: sh1107-128x128-i2c
description: Generic SH1107 OLED on I2C, 128x128 pixels
aliases: [1.12 inch, 1.5 inch]
controller: sh1107
datasheet: sh1107-128x128
supply: 3.3 V
geometry: { width: 128, height: 128 } # as Adafruit's driver has it, and u8g2 for Pimoroni's and Seeed's

cautions:
  - "On some panels the picture is a quarter of the width off, and wraps round. Those need first_common: 96."

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA

bus: { kind: i2c, address: 0x3C, clock: 400 kHz }
