format: 1
id: panel
extends: amc2002c-i2c
bus: { kind: spi, clock: 1 MHz }
pinout: { 8: CS }
