# Pages are those of Solomon Systech's SSD1305 datasheet, revision 1.9. The board makes the panel's
# voltage, as the chip has no charge pump.
format: 1
id: ssd1305
extends: ssd1306
name: SSD1305
datasheet: ssd1305
source: { chip: "SSD1305 pp.33-38" }
supply: { min: 2.4 V, max: 3.5 V }

buses:
  spi: { limits: [{ max_clock: 4 MHz }] } # p.62
  spi3: null

reset: { source: { reconstructed: "margins over the 3 us of SSD1305 p.32" } }
memory: { width: 132 }

instructions:
  charge_pump: null
  column_window: { fields: { start: { bits: 7-0 }, end: { bits: 7-0, default: 131 } } }
  contrast: { fields: { level: { default: 0x80 } } }
  bank_brightness: { code: 0x82, parameters: 1, fields: { level: { bits: 7-0, default: 0x80 } } }
  pulse_widths:
    code: 0x91
    parameters: 4
    fields:
      bank_0: { bits: 5-0, default: 49, min: 31 }
      color_a: { bits: 5-0, in: 2, default: 63, min: 31 }
      color_b: { bits: 5-0, in: 3, default: 63, min: 31 }
      color_c: { bits: 5-0, in: 4, default: 63, min: 31 }
  master_configuration: { code: 0xAD, parameters: 1 }
  clock: { fields: { frequency: { default: 7 } } }
  display_mode:
    code: 0xD8
    parameters: 1
    fields:
      colors: { bits: 5-4, values: { monochrome: 0, areas: 3 }, default: monochrome }
      power: { bits: 2-0, values: { normal: 0, low: 5 }, default: normal }
  common_pins: { fields: { wiring: { map: { 96x16: null, 128x32: alternative } } } } # as u8g2 and Adafruit's driver agree
  deselect_level: { fields: { level: { bits: 5-2, default: 13 } } }
  end_read_modify_write: { code: 0xEE }

sequences:
  recover: # an unfinished instruction may wait for as many as five parameters
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - no_operation
    - display: off
    - end_read_modify_write
    - stop_scroll
    - multiplex: 63 # the scroll area must fit within it
    - scroll_area: { top: 0, rows: 64 }
    - multiplex
  init:
    - { master_configuration: 0x8E, note: external panel supply, source: { chip: "SSD1305 p.35" } }
    - { contrast: 0x32, source: &usual { reconstructed: Adafruit_SSD1305.cpp } }
    - { precharge: { phase_2: 15, phase_1: 1 }, source: *usual }
    - { display: on, source: { chip: "SSD1305 p.32" } }
