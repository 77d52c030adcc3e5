# Pages are those of Solomon Systech's SSD1325 datasheet, revision 2.3.
format: 1
id: ssd1325
name: SSD1325
family: grey
datasheet: ssd1325
source: { chip: "SSD1325 pp.32-36" }
supply: { min: 2.4 V, max: 3.5 V }
parameters_as: commands

buses:
  spi: { modes: [0, 3], limits: [{ max_clock: 4 MHz }] } # p.56

timing: { power_on: 100 ms, source: { reconstructed: "u8g2's allowance for modules that reset slowly" } }
reset: { low: 20 us, wait: 1 ms, source: { reconstructed: "margins over the 3 us of SSD1325 p.31" } }
memory: { width: 128, height: 80, column_pixels: 2, reversed_commons: all } # p.27; as u8g2's offsets imply

instructions:
  column_window: { code: 0x15, parameters: 2, fields: { start: { bits: 5-0 }, end: { bits: 5-0, in: 2 } } }
  stop_scroll: { code: 0x2E }
  row_window: { code: 0x75, parameters: 2, fields: { start: { bits: 6-0 }, end: { bits: 6-0, in: 2 } } }
  contrast: { code: 0x81, parameters: 1, fields: { level: { bits: 6-0, default: 0x40 } } }
  current_range: { code: 0x84, fields: { range: { bits: 1-0, values: { quarter: 0, half: 1, full: 2 }, default: quarter } } }
  remap:
    code: 0xA0
    parameters: 1
    fields:
      split_commons: { bits: 6, default: off }
      reverse_commons: { bits: 4, default: off, follows: mirror_y }
      vertical: { bits: 2, default: off, fixed: off }
      swap_nibbles: { bits: 1, default: off, follows: mirror_x, map: { off: on, on: off } } # the left pixel goes first
      reverse_columns: { bits: 0, default: off, follows: mirror_x }
  start_line: { code: 0xA1, parameters: 1, fields: { line: { bits: 6-0, default: 0, max: 79, follows: row_offset, overridable: true } } }
  display_offset: { code: 0xA2, parameters: 1, fields: { rows: { bits: 6-0, default: 0, max: 79, follows: line_offset, overridable: true } } }
  display_mode:
    code: 0xA4
    fields:
      mode:
        bits: 1-0
        values: { normal: 0, all_on: 1, all_off: 2, inverse: 3 }
        default: normal
        follows: inverted
        map: { off: normal, on: inverse }
  multiplex: { code: 0xA8, parameters: 1, fields: { last_row: { bits: 6-0, default: 79, min: 15, max: 79, follows: last_row } } }
  master_configuration:
    code: 0xAD
    parameters: 1
    fields: { vcc: { bits: 1-0, values: { external: 2, reserved: 3 }, default: reserved, fixed: external } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  compensation: { code: 0xB0, parameters: 1, fields: { enabled: { bits: 5-0, values: { off: 0x08, on: 0x28 }, default: off } } }
  phase_length:
    code: 0xB1
    parameters: 1
    fields: { phase_2: { bits: 7-4, default: 5, min: 1 }, phase_1: { bits: 3-0, default: 3, min: 1 } }
  row_period: { code: 0xB2, parameters: 1, fields: { clocks: { bits: 7-0, default: 37, min: 2, max: 158 } } }
  clock:
    code: 0xB3
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 4 }, divider: { bits: 3-0, default: 1 } }
  compensation_level: { code: 0xB4, parameters: 1, fields: { level: { bits: 2-0, default: 0 } } }
  grey_table: { code: 0xB8, parameters: 8 }
  precharge_voltage: { code: 0xBC, parameters: 1, fields: { level: { bits: 7-0, default: 0x18 } } }
  deselect_level: { code: 0xBE, parameters: 1, fields: { level: { bits: 4-0, default: 0x11 } } }
  segment_low_voltage:
    code: 0xBF
    parameters: 1
    fields: { vsl_pin: { bits: 3-0, values: { open: 0x2, capacitor: 0xE }, default: capacitor } }
  no_operation: { code: 0xE3 }

sequences:
  recover: # an unfinished grey table may wait for as many as eight parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - display: off
    - stop_scroll
  panel:
    - { current_range: full, source: &usual { reconstructed: "u8g2 and luma.oled" } }
    - { grey_table: [0x01, 0x11, 0x22, 0x32, 0x43, 0x54, 0x65, 0x76], source: *usual }
    - { row_period: 0x51, source: *usual }
    - { phase_length: { phase_2: 5, phase_1: 5 }, source: *usual }
    - { compensation: on, source: *usual }
    - compensation_level: 3
    - { clock: { frequency: 9, divider: 1 }, source: &u8g2 { reconstructed: "u8g2 u8x8_d_ssd1325.c" } }
    - { precharge_voltage: 0x10, source: *u8g2 }
    - { deselect_level: 0x1C, source: *u8g2 }
    - { segment_low_voltage: open, source: { reconstructed: luma.oled } }
    - contrast: 0x40
  init:
    - multiplex
    - start_line
    - display_offset
    - { remap: { split_commons: on }, source: *usual }
    - master_configuration
    - run: panel
    - display_mode
    - { display: on, source: { chip: SSD1325 p.31 } }
  display_on: [display: on]
  display_off: [display: off]

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
  contrast:
    - contrast: $level
