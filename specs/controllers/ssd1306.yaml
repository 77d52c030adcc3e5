# Pages are those of the PDF of Solomon Systech's SSD1306 datasheet, revision 1.1.
format: 1
id: ssd1306
name: SSD1306
family: monochrome
datasheet: ssd1306
source: { chip: "SSD1306 pp.28-32, 62" }
supply: { min: 1.65 V, max: 3.3 V }
parameters_as: commands

buses:
  i2c: { addresses: [0x3C, 0x3D], limits: [{ max_clock: 400 kHz }] } # pp.19, 54
  spi: { modes: [0, 3], limits: [{ max_clock: 10 MHz }] } # p.52
  spi3: { modes: [0, 3], limits: [{ max_clock: 10 MHz }] } # p.53

timing: { power_on: 100 ms, source: { reconstructed: "u8g2's allowance for modules that reset slowly" } }
reset: { low: 20 us, wait: 1 ms, source: { reconstructed: "margins over the 3 us of SSD1306 p.27" } }
memory: { width: 128, height: 64, column_wraps: true } # p.34

instructions:
  column_low: { code: 0x00, fields: { column: { bits: 3-0 } } }
  column_high: { code: 0x10, fields: { column: { bits: 3-0 } } }
  addressing:
    code: 0x20
    parameters: 1
    fields: { mode: { bits: 1-0, values: { horizontal: 0, vertical: 1, page: 2 }, default: page, fixed: page } }
  column_window:
    code: 0x21
    parameters: 2
    fields: { start: { bits: 6-0, default: 0 }, end: { bits: 6-0, in: 2, default: 127 } }
  page_window:
    code: 0x22
    parameters: 2
    fields: { start: { bits: 2-0, default: 0 }, end: { bits: 2-0, in: 2, default: 7 } }
  stop_scroll: { code: 0x2E }
  start_line: { code: 0x40, fields: { line: { bits: 5-0, default: 0, follows: row_offset, overridable: true } } }
  contrast: { code: 0x81, parameters: 1, fields: { level: { bits: 7-0, default: 0x7F } } }
  charge_pump:
    code: 0x8D
    parameters: 1
    fields:
      pump: { bits: 7-0, values: { off: 0x10, on: 0x14 }, default: off, follows: panel_supply, map: { external: off } }
  segment_remap: { code: 0xA0, fields: { reversed: { bits: 0, default: off, follows: mirror_x } } }
  scroll_area:
    code: 0xA3
    parameters: 2
    fields: { top: { bits: 5-0, default: 0 }, rows: { bits: 6-0, in: 2, default: 64 } }
  all_pixels: { code: 0xA4, fields: { forced: { bits: 0, default: off } } }
  inversion: { code: 0xA6, fields: { inversion: { bits: 0, default: off, follows: inverted } } }
  multiplex: { code: 0xA8, parameters: 1, fields: { last_row: { bits: 5-0, default: 63, min: 15, follows: last_row } } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  page: { code: 0xB0, fields: { page: { bits: 2-0 } } }
  common_scan: { code: 0xC0, fields: { reversed: { bits: 3, default: off, follows: mirror_y } } }
  display_offset:
    code: 0xD3
    parameters: 1
    fields: { rows: { bits: 5-0, default: 0, follows: line_offset, overridable: true } }
  clock:
    code: 0xD5
    parameters: 1
    fields: { frequency: { bits: 7-4, default: 8 }, divider: { bits: 3-0, default: 0 } }
  precharge:
    code: 0xD9
    parameters: 1
    fields: { phase_2: { bits: 7-4, default: 2, min: 1 }, phase_1: { bits: 3-0, default: 2, min: 1 } }
  common_pins:
    code: 0xDA
    parameters: 1
    fields:
      swap_sides: { bits: 5, default: off }
      wiring:
        bits: 4-0
        values: { sequential: 0x02, alternative: 0x12 }
        default: alternative
        follows: size
        map: { 96x16: sequential, 128x32: sequential, 128x64: alternative } # as u8g2 and Adafruit's driver agree
        overridable: true
  deselect_level: { code: 0xDB, parameters: 1, fields: { level: { bits: 6-4, default: 2 } } }
  no_operation: { code: 0xE3 }

sequences:
  recover: # an unfinished instruction may wait for as many as six parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - display: off
    - stop_scroll
    - addressing: horizontal # the windows can be set only outside page mode
    - column_window: { start: 0, end: 127 }
    - page_window: { start: 0, end: 7 }
    - addressing: page
    - multiplex: 63 # the scroll area must fit within it
    - scroll_area: { top: 0, rows: 64 }
    - multiplex
  init:
    - { multiplex: {}, source: &flow { chip: "SSD1306 p.64" } }
    - { display_offset: {}, source: *flow }
    - { start_line: {}, source: *flow }
    - { segment_remap: {}, source: *flow }
    - { common_scan: {}, source: *flow }
    - { common_pins: {}, source: { reconstructed: "u8g2 and Adafruit's driver" } } # p.64 has 0x02 for 64 rows
    - { contrast: 0x7F, source: *flow }
    - { all_pixels: { forced: off }, source: *flow }
    - { inversion: {}, source: *flow }
    - { clock: { frequency: 8, divider: 0 }, source: *flow }
    - { charge_pump: on, source: *flow }
    - { display: on, source: *flow }
  display_on: [display: on]
  display_off: [display: off]

operations:
  column:
    - column_low: "$column[3:0]"
    - column_high: "$column[7:4]"
  contrast:
    - contrast: $level
