# Pages are those of the PDF of Solomon Systech's SSD1315 datasheet, revision 1.1.
format: 1
id: ssd1315
extends: ssd1306
name: SSD1315
datasheet: ssd1315
source: { chip: "SSD1315 pp.37-45" }
supply: { max: 3.5 V }

reset: { source: { reconstructed: "margins over the 3 us of SSD1315 p.24" } }

instructions:
  column_high: { fields: { column: { bits: 2-0 } } }
  fade:
    code: 0x23
    parameters: 1
    fields:
      mode: { bits: 5-4, values: { off: 0, out: 2, blink: 3 }, default: off }
      interval: { bits: 3-0 }
  charge_pump: { fields: { pump: { values: { 8.5V: 0x94, 9V: 0x95 } } } } # `on` is 7.5 V
  current_reference:
    code: 0xAD
    parameters: 1
    fields:
      current: { bits: 5, values: { 19uA: 0, 30uA: 1 }, default: 19uA }
      internal: { bits: 4, default: off }
  zoom: { code: 0xD6, parameters: 1, fields: { zoom: { bits: 0, default: off } } }
  deselect_level: { fields: { level: { bits: 5-4 } } }

sequences:
  recover: # an unfinished instruction may wait for as many as seven parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - display: off
    - stop_scroll
    - fade: { mode: off, interval: 0 }
    - addressing: horizontal # the windows can be set only outside page mode
    - column_window: { start: 0, end: 127 }
    - page_window: { start: 0, end: 7 }
    - addressing: page
    - multiplex: 63 # the scroll area must fit within it
    - scroll_area: { top: 0, rows: 64 }
    - multiplex
  init:
    - { clock: { frequency: 9, divider: 0 }, source: &usual { reconstructed: "u8g2 u8x8_d_ssd1315_128x64_noname.c" } }
    - { deselect_level: 3, source: *usual }
    - { current_reference: { internal: on }, source: *usual }
    - { charge_pump: on, source: &flow { chip: "SSD1315 p.24" } }
    - { display: on, source: *flow }

operations:
  column:
    - column_low: "$column[3:0]"
    - column_high: "$column[6:4]"
