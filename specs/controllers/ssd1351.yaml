# Pages are those of Solomon Systech's SSD1351 datasheet, revision 0.10. The board makes the panel's
# voltage.
format: 1
id: ssd1351
name: SSD1351
family: color
datasheet: ssd1351
source: { chip: "SSD1351 pp.32-37" }
supply: { min: 2.4 V, max: 3.5 V } # p.48

buses:
  spi: { modes: [0, 3], limits: [{ max_clock: 20 MHz }] } # p.52

timing: { power_on: 10 ms, source: { reconstructed: "a margin over the 1 ms of SSD1351 p.29" } }
reset: { low: 10 us, wait: 1 ms, source: { reconstructed: "margins over the 2 us of SSD1351 p.29" } }
memory: { width: 128, height: 128, mirrors: scan }

instructions:
  column_window:
    code: 0x15
    parameters: 2
    fields: { start: { bits: 6-0, default: 0 }, end: { bits: 6-0, in: 2, default: 127 } }
  write_memory: { code: 0x5C }
  row_window:
    code: 0x75
    parameters: 2
    fields: { start: { bits: 6-0, default: 0 }, end: { bits: 6-0, in: 2, default: 127 } }
  scroll_setup: { code: 0x96, parameters: 5 }
  stop_scroll: { code: 0x9E }
  start_scroll: { code: 0x9F }
  remap:
    code: 0xA0
    parameters: 1
    fields:
      depth: { bits: 7-6, values: { 8: 0, 16: 1, 18: 2 }, default: 16, fixed: 16 }
      split_commons: { bits: 5, default: off, follows: size, map: { 128x128: on, 128x96: on }, overridable: true }
      reverse_scan: { bits: 4, default: off, follows: mirror_y }
      color_order: { bits: 2, values: { rgb: 0, bgr: 1 }, default: rgb, follows: color_order }
      reverse_columns: { bits: 1, default: off, follows: mirror_x }
      vertical: { bits: 0, default: off, follows: swap_axes }
  start_line: { code: 0xA1, parameters: 1, fields: { line: { bits: 6-0, default: 0 } } }
  offset: { code: 0xA2, parameters: 1, fields: { lines: { bits: 6-0, default: 0x60, fixed: 0 } } }
  display_mode:
    code: 0xA4
    fields:
      mode:
        bits: 1-0
        values: { dark: 0, lit: 1, normal: 2, inverse: 3 }
        default: normal
        follows: inverted
        map: { off: normal, on: inverse }
  function: { code: 0xAB, parameters: 1, fields: { regulator: { bits: 0, default: on } } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  phases:
    code: 0xB1
    parameters: 1
    fields: { phase_2: { bits: 7-4, default: 8, min: 3 }, phase_1: { bits: 3-0, default: 2, min: 2 } }
  clock:
    code: 0xB3
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 13 }, divider: { bits: 3-0, default: 1, max: 10 } }
  low_voltage: { code: 0xB4, parameters: 3 }
  gpio: { code: 0xB5, parameters: 1, fields: { pins: { bits: 3-0, default: 0x0A } } }
  second_precharge: { code: 0xB6, parameters: 1, fields: { clocks: { bits: 3-0, default: 8, min: 1 } } }
  gray_table: { code: 0xB8, parameters: 63 }
  linear_gray: { code: 0xB9 }
  precharge_level: { code: 0xBB, parameters: 1, fields: { level: { bits: 4-0, default: 0x17 } } }
  deselect_level: { code: 0xBE, parameters: 1, fields: { level: { bits: 2-0, default: 5 } } }
  color_contrast:
    code: 0xC1
    parameters: 3
    fields:
      a: { bits: 7-0, default: 0x8A }
      b: { bits: 7-0, in: 2, default: 0x51 }
      c: { bits: 7-0, in: 3, default: 0x8A }
  master_contrast: { code: 0xC7, parameters: 1, fields: { level: { bits: 3-0, default: 15 } } }
  multiplex: { code: 0xCA, parameters: 1, fields: { last_line: { bits: 6-0, default: 127, min: 15 } } }
  no_operation: { code: 0xE3 }
  command_lock: { code: 0xFD, parameters: 1 }

sequences:
  unlock:
    - { command_lock: [0x12], note: take commands }
    - { command_lock: [0xB1], note: "take those for the offset, times and voltages too" }
  recover: [run: unlock, display: off, stop_scroll, linear_gray]
  init:
    - run: unlock
    - { run: panel, source: { reconstructed: "TFT_eSPI SSD1351_Init.h" } }
    - { display: on, source: { chip: "SSD1351 p.29" } }
  panel:
    - clock: { frequency: 15, divider: 1 }
    - remap: { split_commons: on }
    - gpio: 0
    - phases: { phase_2: 3, phase_1: 2 }
    - color_contrast: { a: 0xC8, b: 0x80, c: 0xC8 }
    - low_voltage: [0xA0, 0xB5, 0x55]
    - second_precharge: 1
  display_on: [display: on]
  display_off: [display: off]

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
  scroll: [start_line: $line]
  contrast: [master_contrast: $level]
