# Pages are those of Sitronix's ST7567A datasheet, version 1.2b. Not every variant has its I2C.
format: 1
id: st7567
extends: st7565
name: ST7567
aliases: [ST7567A]
datasheet: st7567
source: { chip: "ST7567A pp.36-37" }
supply: { min: 1.7 V, max: 3.6 V, gaps: null, default: null } # p.58

buses:
  spi:
    limits: # pp.64-65
      - { from: 3.3 V, max_clock: 20 MHz }
      - { from: 2.8 V, max_clock: 10 MHz }
      - { from: 1.7 V, max_clock: 5 MHz }
  i2c: { addresses: [0x3F, 0x3C, 0x3D, 0x3E], limits: [{ max_clock: 400 kHz }] } # pp.23, 67

timing: { power_on: 2 ms, source: { reconstructed: "a margin over the 1 ms of ST7567A p.50" } }
reset: { low: 1 ms, wait: 20 us, source: { reconstructed: "margins over the 5 us of ST7567A p.50" } }

instructions:
  resistor_ratio: { fields: { ratio: { default: 4 } } }
  end_read_modify_write: { code: 0xEE }
  booster_level: { code: 0xF8, parameters: 1, fields: { level: { bits: 0, values: { 4x: 0, 5x: 1 }, default: 4x } } }

sequences:
  recover: # for a reset line that another display shares
    - no_operation # an unfinished instruction may wait for one parameter
    - display: off
    - end_read_modify_write
