# Pages are those of Sino Wealth's SH1107 datasheet, V2.1. Its common lines drive the columns of
# the memory, so the multiplex ratio, the offset and the scan direction act from left to right.
format: 1
id: sh1107
name: SH1107
family: monochrome
datasheet: sh1107
source: { chip: "SH1107 pp.41-42" }
supply: { min: 1.65 V, max: 3.5 V }
parameters_as: commands

buses:
  i2c: { addresses: [0x3C, 0x3D], limits: [{ max_clock: 400 kHz }] } # pp.15, 54
  spi:
    modes: [0, 3]
    limits: # p.52
      - { from: 2.4 V, max_clock: 4 MHz }
      - { from: 1.65 V, max_clock: 2 MHz }
  spi3:
    modes: [0, 3]
    limits: # p.53
      - { from: 2.4 V, max_clock: 4 MHz }
      - { from: 1.65 V, max_clock: 2 MHz }

timing: { power_on: 100 ms, source: { reconstructed: "u8g2's allowance for modules that reset slowly" } }
reset: { low: 20 us, wait: 1 ms, source: { reconstructed: "margins over the 10 us and 2 us of SH1107 p.55" } }
memory: { width: 128, height: 128, commons: columns } # pp.17-18

instructions:
  column_low: { code: 0x00, fields: { column: { bits: 3-0 } } }
  column_high: { code: 0x10, fields: { column: { bits: 2-0 } } }
  addressing: { code: 0x20, fields: { mode: { bits: 0, values: { page: 0, vertical: 1 }, default: page, fixed: page } } }
  contrast: { code: 0x81, parameters: 1, fields: { level: { bits: 7-0, default: 0x80 } } }
  segment_remap: { code: 0xA0, fields: { reversed: { bits: 0, symbol: ADC, default: off, follows: mirror_y } } }
  all_pixels: { code: 0xA4, fields: { forced: { bits: 0, default: off } } }
  inversion: { code: 0xA6, fields: { inversion: { bits: 0, default: off, follows: inverted } } }
  multiplex:
    code: 0xA8
    parameters: 1
    fields: { last_common: { bits: 6-0, default: 127, follows: last_common, overridable: true } }
  converter:
    code: 0xAD
    parameters: 1
    fields:
      mark: { bits: 7-4, default: 8, fixed: 8 }
      frequency: { bits: 3-1, default: 0 }
      converter: { bits: 0, default: on, follows: panel_supply, map: { external: off } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  page: { code: 0xB0, fields: { page: { bits: 3-0 } } }
  common_scan: { code: 0xC0, ignored: 0x07, fields: { reversed: { bits: 3, default: off, follows: mirror_x } } }
  display_offset:
    code: 0xD3
    parameters: 1
    fields: { lines: { bits: 6-0, default: 0, follows: line_offset, overridable: true } }
  clock:
    code: 0xD5
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 5 }, divider: { bits: 3-0, default: 0 } }
  precharge:
    code: 0xD9
    parameters: 1
    fields: { discharge: { bits: 7-4, default: 2, min: 1 }, precharge: { bits: 3-0, default: 2 } }
  deselect_level: { code: 0xDB, parameters: 1, fields: { level: { bits: 7-0, default: 0x35 } } }
  start_line:
    code: 0xDC
    parameters: 1
    fields: { column: { bits: 6-0, default: 0, follows: column_offset, overridable: true } }
  no_operation: { code: 0xE3 }
  end_read_modify_write: { code: 0xEE }

sequences:
  recover:
    - no_operation # an unfinished instruction may wait for one parameter
    - display: off
    - end_read_modify_write
  init:
    - { contrast: 0x4F, source: { reconstructed: Adafruit_SH1107.cpp } }
    - { display: on, wait: 100 ms, source: { chip: "SH1107 pp.43-44" } }
  display_on: [display: on]
  display_off: [display: off]

operations:
  column:
    - column_low: "$column[3:0]"
    - column_high: "$column[6:4]"
  contrast:
    - contrast: $level
