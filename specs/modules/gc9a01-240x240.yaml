format: 1
id: gc9a01-240x240
description: Generic GC9A01 round IPS TFT, 240x240 pixels
aliases: [1.28 inch]
controller: gc9a01
datasheet: gc9a01-240x240
supply: 3.3 V

# As CircuitPython has it.
geometry: { width: 240, height: 240, mirror_x: true, color_order: bgr, inverted: true, round: true }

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
