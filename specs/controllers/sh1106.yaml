# Pages are those of Sino Wealth's SH1106 datasheet, V2.2.
format: 1
id: sh1106
extends: ssd1306
name: SH1106
datasheet: sh1106
source: { chip: "SH1106 pp.30-31" }
supply: { min: 1.65 V, max: 3.5 V }

buses:
  spi:
    limits: # p.41
      - { from: 2.4 V, max_clock: 4 MHz }
      - { from: 1.65 V, max_clock: 2 MHz }
  spi3:
    limits: # p.42
      - { from: 2.4 V, max_clock: 4 MHz }
      - { from: 1.65 V, max_clock: 2 MHz }

reset: { source: { reconstructed: "margins over the 10 us and 2 us of SH1106 pp.32, 44" } }
memory: { width: 132, column_wraps: false }

instructions:
  addressing: null
  column_window: null
  page_window: null
  scroll_area: null
  stop_scroll: null
  charge_pump: null
  pump_voltage: { code: 0x30, fields: { level: { bits: 1-0, default: 2 } } }
  contrast: { fields: { level: { default: 0x80 } } }
  converter:
    code: 0xAD
    parameters: 1
    fields:
      converter: { bits: 7-0, values: { off: 0x8A, on: 0x8B }, default: on, follows: panel_supply, map: { external: off } }
  multiplex: { fields: { last_row: { min: 0 } } }
  common_scan: { ignored: 0x07 }
  clock: { fields: { frequency: { default: 5 } } }
  common_pins: { fields: { swap_sides: null } }
  deselect_level: { fields: { level: { bits: 7-0, default: 0x35 } } }
  end_read_modify_write: { code: 0xEE }

sequences:
  recover:
    - no_operation # an unfinished instruction may wait for one parameter
    - display: off
    - end_read_modify_write
  init:
    - { segment_remap: {}, source: &flow { chip: "SH1106 p.32" } }
    - { common_pins: {}, source: *flow }
    - { common_scan: {}, source: *flow }
    - { multiplex: {}, source: *flow }
    - { contrast: 0x80, source: *flow }
    - { converter: on, wait: 100 ms, source: *flow }
    - { display: on, wait: 150 ms, source: *flow }
