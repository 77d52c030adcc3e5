# Pages are those of Solomon Systech's SSD1331 datasheet, revision 1.2. The board makes the panel's
# voltage. Parameters are sent as commands, and all data is pixels.
format: 1
id: ssd1331
name: SSD1331
family: color
datasheet: ssd1331
source: { chip: "SSD1331 pp.28-33" }
supply: { min: 2.4 V, max: 3.5 V } # p.53
parameters_as: commands

buses:
  spi: { modes: [0, 3], limits: [{ max_clock: 6.66 MHz }] } # p.57

timing: { power_on: 10 ms, source: { reconstructed: "an allowance for the supply to settle" } }
reset: { low: 10 us, wait: 1 ms, source: { reconstructed: "margins over the 3 us of SSD1331 p.27" } }
memory: { width: 96, height: 64, mirrors: scan }

instructions:
  column_window:
    code: 0x15
    parameters: 2
    fields: { start: { bits: 6-0, default: 0 }, end: { bits: 6-0, in: 2, default: 95 } }
  scroll_setup: { code: 0x27, parameters: 5 }
  stop_scroll: { code: 0x2E }
  start_scroll: { code: 0x2F }
  row_window:
    code: 0x75
    parameters: 2
    fields: { start: { bits: 5-0, default: 0 }, end: { bits: 5-0, in: 2, default: 63 } }
  contrast_a: { code: 0x81, parameters: 1, fields: { level: { bits: 7-0, default: 0x80 } } }
  contrast_b: { code: 0x82, parameters: 1, fields: { level: { bits: 7-0, default: 0x80 } } }
  contrast_c: { code: 0x83, parameters: 1, fields: { level: { bits: 7-0, default: 0x80 } } }
  master_current: { code: 0x87, parameters: 1, fields: { level: { bits: 3-0, default: 15 } } }
  # These three are sent together, in this order.
  precharge_speed_a: { code: 0x8A, parameters: 1 }
  precharge_speed_b: { code: 0x8B, parameters: 1 }
  precharge_speed_c: { code: 0x8C, parameters: 1 }
  remap:
    code: 0xA0
    parameters: 1
    fields:
      depth: { bits: 7-6, values: { 8: 0, 16: 1, 18: 2 }, default: 16, fixed: 16 }
      split_commons: { bits: 5, default: off, follows: size, map: { 96x64: on }, overridable: true }
      reverse_scan: { bits: 4, default: off, follows: mirror_y }
      swap_commons: { bits: 3, default: off }
      color_order: { bits: 2, values: { rgb: 0, bgr: 1 }, default: rgb, follows: color_order }
      reverse_columns: { bits: 1, default: off, follows: mirror_x }
      vertical: { bits: 0, default: off, follows: swap_axes }
  start_line: { code: 0xA1, parameters: 1, fields: { line: { bits: 5-0, default: 0 } } }
  offset: { code: 0xA2, parameters: 1, fields: { lines: { bits: 5-0, default: 0, fixed: 0 } } }
  display_mode:
    code: 0xA4
    fields:
      mode:
        bits: 1-0
        values: { normal: 0, lit: 1, dark: 2, inverse: 3 }
        default: normal
        follows: inverted
        map: { off: normal, on: inverse }
  multiplex: { code: 0xA8, parameters: 1, fields: { last_line: { bits: 5-0, default: 63, min: 15 } } }
  master_configuration:
    code: 0xAD
    parameters: 1
    fields: { supply: { bits: 7-0, values: { external: 0x8E, reserved: 0x8F }, default: reserved, fixed: external } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  power_save:
    code: 0xB0
    parameters: 1
    fields: { mode: { bits: 7-0, values: { on: 0x1A, off: 0x0B }, default: on } }
  phases:
    code: 0xB1
    parameters: 1
    fields: { phase_2: { bits: 7-4, default: 7, min: 1 }, phase_1: { bits: 3-0, default: 4, min: 1 } }
  clock:
    code: 0xB3
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 13 }, divider: { bits: 3-0, default: 0 } }
  gray_table: { code: 0xB8, parameters: 32 }
  linear_gray: { code: 0xB9 }
  precharge_level: { code: 0xBB, parameters: 1, fields: { level: { bits: 5-1, default: 31 } } }
  deselect_level: { code: 0xBE, parameters: 1, fields: { level: { bits: 5-1, default: 31 } } }
  no_operation: { code: 0xE3 }
  command_lock:
    code: 0xFD
    parameters: 1
    fields: { lock: { bits: 7-0, values: { off: 0x12, on: 0x16 }, default: off } }

sequences:
  recover: # an unfinished instruction may wait for as many as five parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - command_lock: off
    - display: off
    - stop_scroll
    - linear_gray
  init:
    - master_configuration
    - { run: panel, source: { reconstructed: "Arduino_GFX Arduino_SSD1331.cpp" } }
    - { display: on, source: { chip: "SSD1331 p.27" } }
  panel:
    - remap: { split_commons: on }
    - power_save: off
    - phases: { phase_2: 3, phase_1: 1 }
    - clock: { frequency: 15, divider: 0 }
    - precharge_speed_a: [0x64]
    - precharge_speed_b: [0x78]
    - precharge_speed_c: [0x64]
    - precharge_level: 29
    - master_current: 6
    - contrast_a: 0x91
    - contrast_b: 0x50
    - contrast_c: 0x7D
  display_on: [display: on]
  display_off: [display: off]

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
  scroll: [start_line: $line]
  contrast: [master_current: $level]
