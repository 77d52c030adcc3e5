# Pages are those of Solomon Systech's SSD1327 datasheet, revision 1.8.
format: 1
id: ssd1327
name: SSD1327
family: grey
datasheet: ssd1327
source: { chip: "SSD1327 pp.33-37" }
supply: { min: 2.6 V, max: 3.5 V } # with the chip's own regulator (p.7)
parameters_as: commands

buses:
  i2c: { addresses: [0x3C, 0x3D], limits: [{ max_clock: 400 kHz }] } # pp.20, 62
  spi: { modes: [0, 3], limits: [{ max_clock: 6.25 MHz }] } # p.59
  spi3: { modes: [0, 3], limits: [{ max_clock: 10 MHz }] } # p.61

timing: { power_on: 300 ms, source: { chip: SSD1327 p.31 } }
reset: { low: 200 us, wait: 1 ms, source: { reconstructed: "margins over the 100 us of SSD1327 p.31" } }
memory: { width: 128, height: 128, column_pixels: 2 } # p.27

instructions:
  column_window: { code: 0x15, parameters: 2, fields: { start: { bits: 5-0 }, end: { bits: 5-0, in: 2 } } }
  stop_scroll: { code: 0x2E }
  row_window: { code: 0x75, parameters: 2, fields: { start: { bits: 6-0 }, end: { bits: 6-0, in: 2 } } }
  contrast: { code: 0x81, parameters: 1, fields: { level: { bits: 7-0, default: 0x7F } } }
  remap:
    code: 0xA0
    parameters: 1
    fields:
      split_commons: { bits: 6, default: off }
      reverse_commons: { bits: 4, default: off, follows: mirror_y }
      vertical: { bits: 2, default: off, fixed: off }
      swap_nibbles: { bits: 1, default: off, follows: mirror_x, map: { off: on, on: off } } # the left pixel goes first
      reverse_columns: { bits: 0, default: off, follows: mirror_x }
  start_line: { code: 0xA1, parameters: 1, fields: { line: { bits: 6-0, default: 0, follows: row_offset, overridable: true } } }
  display_offset: { code: 0xA2, parameters: 1, fields: { rows: { bits: 6-0, default: 0, follows: line_offset, overridable: true } } }
  display_mode:
    code: 0xA4
    fields:
      mode:
        bits: 1-0
        values: { normal: 0, all_on: 1, all_off: 2, inverse: 3 }
        default: normal
        follows: inverted
        map: { off: normal, on: inverse }
  multiplex: { code: 0xA8, parameters: 1, fields: { last_row: { bits: 6-0, default: 127, min: 15, follows: last_row } } }
  regulator: { code: 0xAB, parameters: 1, fields: { internal: { bits: 0, default: on } } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  phase_length:
    code: 0xB1
    parameters: 1
    fields: { phase_2: { bits: 7-4, default: 7, min: 1 }, phase_1: { bits: 3-0, default: 4, min: 1 } }
  clock:
    code: 0xB3
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 0 }, divider: { bits: 3-0, default: 0 } }
  gpio:
    code: 0xB5
    parameters: 1
    fields: { pin: { bits: 1-0, values: { unused: 0, input: 1, low: 2, high: 3 }, default: low } }
  second_precharge: { code: 0xB6, parameters: 1, fields: { clocks: { bits: 3-0, default: 4, min: 1 } } }
  grey_table: { code: 0xB8, parameters: 15 }
  linear_greys: { code: 0xB9 }
  no_operation: { code: 0xBB }
  precharge_voltage: { code: 0xBC, parameters: 1, fields: { level: { bits: 3-0, default: 5 } } }
  deselect_level: { code: 0xBE, parameters: 1, fields: { level: { bits: 2-0, default: 5 } } }
  function_b:
    code: 0xD5
    parameters: 1
    fields:
      second_precharge: { bits: 7-1, values: { off: 0x30, on: 0x31 }, default: off }
      external_vsl: { bits: 0, default: off }
  command_lock:
    code: 0xFD
    parameters: 1
    fields: { lock: { bits: 7-0, values: { off: 0x12, on: 0x16 }, default: off, fixed: off } }

sequences:
  recover: # an unfinished grey table may wait for as many as 15 parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - command_lock
    - display: off
    - stop_scroll
  panel:
    - { phase_length: { phase_2: 15, phase_1: 1 }, source: &panel { reconstructed: "luma.oled, and u8g2 for Waveshare's 128x128" } }
    - { clock: { frequency: 0, divider: 0 }, source: *panel }
    - { second_precharge: 15, source: *panel }
    - { contrast: 0x7F, source: *panel }
  init:
    - command_lock
    - multiplex
    - start_line
    - display_offset
    - { remap: { split_commons: on }, source: &usual { reconstructed: "u8g2 and luma.oled" } }
    - regulator: on
    - run: panel
    - { precharge_voltage: 8, source: *usual }
    - { deselect_level: 7, source: *usual }
    - { function_b: { second_precharge: on, external_vsl: off }, source: *usual }
    - linear_greys
    - display_mode
    - { display: on, source: { chip: SSD1327 p.31 } }
  display_on: [display: on]
  display_off: [display: off]

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
  contrast:
    - contrast: $level
