format: 1
id: amc2002c-i2c
description: Orient Display AMC2002C-I2C, 20x2 characters
controller: rw1063
datasheet: amc2002c-i2c
supply: 5 V
geometry: { columns: 20, rows: 2 }
rom: a00 # the sheet does not name its ROM; its §11 has the shape of the RW1063-0A's table

pinout: # §7
  1: { signal: LED(+), note: "yellow-green 4.1 V at 210 mA, white 3.1 V at 60 mA" }
  2: LED(-)
  3: VSS
  4: VDD
  5: SDA
  6: SCL
  7: V0
  8: NC
  9: NC
  10: NC

# Jumpers J7 to J10 choose 0x3C, as shipped, to 0x3F (§13).
bus: { kind: i2c, address: 0x3C, clock: 100 kHz }

timing:
  command: 48 us
  data: 48 us
  clear: 1.98 ms
  source: { module: "AMC2002C-I2C §12" }

# The sample in §14 has no clear and no waits. They come from the chip's chart, RW1063 p.32.
init:
  - function_set: { font: 5x8 } # data length and lines follow from the bus and the geometry
    wait: 100 us
    source: { module: "AMC2002C-I2C §14" }
  - display_control: { display: on, cursor: off, blink: off }
    wait: 100 us
    source: { module: "AMC2002C-I2C §14" }
  - clear: {}
    wait: 10 ms
    source: { chip: "RW1063 p.32" }
  - entry_mode: { direction: increment, shift: off }
    wait: 100 us
    source: { module: "AMC2002C-I2C §14" }
