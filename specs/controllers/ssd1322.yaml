# Pages are those of Solomon Systech's SSD1322 datasheet, revision 1.2.
format: 1
id: ssd1322
name: SSD1322
family: grey
datasheet: ssd1322
source: { chip: "SSD1322 pp.32-36" }
supply: { min: 2.6 V, max: 3.5 V } # with the chip's own regulator (p.7)

buses:
  spi: { modes: [0, 3], limits: [{ max_clock: 10 MHz }] } # p.53
  spi3: { modes: [0, 3], limits: [{ max_clock: 10 MHz }] } # p.54

timing: { power_on: 300 ms, source: { chip: SSD1322 p.30 } }
reset: { low: 200 us, wait: 1 ms, source: { reconstructed: "margins over the 100 us of SSD1322 p.30" } }
memory: { width: 480, height: 128, column_pixels: 4 } # p.22

instructions:
  enable_grey_table: { code: 0x00 }
  column_window: { code: 0x15, parameters: 2, fields: { start: { bits: 6-0 }, end: { bits: 6-0, in: 2 } } }
  write_memory: { code: 0x5C }
  row_window: { code: 0x75, parameters: 2, fields: { start: { bits: 6-0 }, end: { bits: 6-0, in: 2 } } }
  remap:
    code: 0xA0
    parameters: 2
    fields:
      split_commons: { bits: 5, default: off }
      reverse_commons: { bits: 4, default: off, follows: mirror_y }
      swap_nibbles: { bits: 2, default: off, fixed: on } # the left pixel goes first
      reverse_columns: { bits: 1, default: off, follows: mirror_x }
      vertical: { bits: 0, default: off, fixed: off }
      commons:
        bits: 4-0
        in: 2
        values: { single: 0x01, dual: 0x11 }
        default: single
        follows: size
        map: { 256x64: dual } # p.7
        overridable: true
  start_line: { code: 0xA1, parameters: 1, fields: { line: { bits: 6-0, default: 0, follows: row_offset, overridable: true } } }
  display_offset: { code: 0xA2, parameters: 1, fields: { rows: { bits: 6-0, default: 0, follows: line_offset, overridable: true } } }
  display_mode:
    code: 0xA4
    fields:
      mode:
        bits: 1-0
        values: { all_off: 0, all_on: 1, normal: 2, inverse: 3 }
        default: normal
        follows: inverted
        map: { off: normal, on: inverse }
  partial_display: { code: 0xA8, parameters: 2 }
  whole_display: { code: 0xA9 }
  regulator: { code: 0xAB, parameters: 1, fields: { internal: { bits: 0, default: on } } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  phase_length:
    code: 0xB1
    parameters: 1
    fields: { phase_2: { bits: 7-4, default: 7, min: 3 }, phase_1: { bits: 3-0, default: 4, min: 2 } }
  clock:
    code: 0xB3
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 5 }, divider: { bits: 3-0, default: 0, max: 10 } }
  enhancement_a:
    code: 0xB4
    parameters: 2
    fields:
      vsl: { bits: 7-0, values: { external: 0xA0, internal: 0xA2 }, default: internal }
      dark_greys: { bits: 7-0, in: 2, values: { normal: 0xB5, enhanced: 0xFD }, default: normal }
  gpio:
    code: 0xB5
    parameters: 1
    fields:
      pin_1: { bits: 3-2, values: &pin { unused: 0, input: 1, low: 2, high: 3 }, default: low }
      pin_0: { bits: 1-0, values: *pin, default: low }
  second_precharge: { code: 0xB6, parameters: 1, fields: { clocks: { bits: 3-0, default: 8 } } }
  grey_table: { code: 0xB8, parameters: 15 }
  linear_greys: { code: 0xB9 }
  precharge_voltage: { code: 0xBB, parameters: 1, fields: { level: { bits: 4-0, default: 0x17 } } }
  deselect_level: { code: 0xBE, parameters: 1, fields: { level: { bits: 2-0, default: 4 } } }
  contrast: { code: 0xC1, parameters: 1, fields: { level: { bits: 7-0, default: 0x7F } } }
  master_current: { code: 0xC7, parameters: 1, fields: { level: { bits: 3-0, default: 15 } } }
  multiplex: { code: 0xCA, parameters: 1, fields: { last_row: { bits: 6-0, default: 127, min: 15, follows: last_row } } }
  enhancement_b: { code: 0xD1, parameters: 2 }
  command_lock:
    code: 0xFD
    parameters: 1
    fields: { lock: { bits: 7-0, values: { off: 0x12, on: 0x16 }, default: off, fixed: off } }

sequences:
  recover:
    - command_lock
    - display: off
  panel:
    - { clock: { frequency: 9, divider: 1 }, source: &panel { reconstructed: "u8g2 u8x8_d_ssd1322.c" } }
    - { enhancement_a: { vsl: external, dark_greys: enhanced }, source: *panel }
    - { contrast: 0x9F, source: *panel }
    - { phase_length: { phase_2: 14, phase_1: 2 }, source: *panel }
    - { precharge_voltage: 0x1F, source: *panel }
    - { deselect_level: 7, source: *panel }
  init:
    - command_lock
    - multiplex
    - start_line
    - display_offset
    - remap
    - regulator: on
    - run: panel
    - enhancement_b: [0xA2, 0x20]
    - linear_greys
    - display_mode
    - whole_display
    - { display: on, source: { chip: SSD1322 p.30 } }
  display_on: [display: on]
  display_off: [display: off]

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
  contrast:
    - contrast: $level
