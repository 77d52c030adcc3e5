format: 1
id: st7032-8x2-spi
description: Generic ST7032 module for 3.3 V on SPI, 8x2 characters
extends: st7032-16x2-i2c
geometry: { columns: 8 }

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SI
  4: SCL
  5: CSB
  6: RS
  7: XRESET

bus: { kind: spi, clock: 1 MHz, mode: 3 }
