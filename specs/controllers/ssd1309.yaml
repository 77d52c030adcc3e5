# Pages are those of Solomon Systech's SSD1309 datasheet, revision 1.1. The board makes the panel's
# voltage, as the chip has no charge pump.
format: 1
id: ssd1309
extends: ssd1306
name: SSD1309
datasheet: ssd1309
source: { chip: "SSD1309 pp.27-34" }

reset: { source: { reconstructed: "margins over the 3 us of SSD1309 p.26" } }

instructions:
  charge_pump: null
  clock: { fields: { frequency: { default: 7 } } }
  deselect_level: { fields: { level: { bits: 5-2, default: 13 } } }
  gpio:
    code: 0xDC
    parameters: 1
    fields: { pin: { bits: 1-0, values: { unused: 0, input: 1, low: 2, high: 3 }, default: low } }
  command_lock:
    code: 0xFD
    parameters: 1
    fields: { lock: { bits: 7-0, values: { off: 0x12, on: 0x16 }, default: off, fixed: off } }

sequences:
  recover: # an unfinished instruction may wait for as many as seven parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - command_lock: off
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
    - { clock: { frequency: 10, divider: 0 }, source: &usual { reconstructed: "u8g2 u8x8_d_ssd1309.c" } }
    - { contrast: 0x6F, source: *usual }
    - { precharge: { phase_2: 13, phase_1: 3 }, source: *usual }
    - { deselect_level: 8, source: *usual }
    - { display: on, source: { chip: "SSD1309 p.26" } }
