format: 1
id: aip31068-16x2-i2c
description: Generic AiP31068 module, 16x2 characters
controller: aip31068
supply: 5 V
geometry: { columns: 16, rows: 2 }
rom: a00

cautions:
  - A colour backlight has a chip of its own on the bus, which this driver leaves alone. The Grove LCD's specs drive it.

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SDA
  4: SCL

bus: { kind: i2c, address: 0x3E, clock: 100 kHz }
timing: { margin: 43% } # the oscillator may run at 190 kHz for 270 kHz, AiP31068 p.6
