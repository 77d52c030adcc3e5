# The datasheet letters its fields A to G; here they have names.
format: 1
id: ssd1325
kind: chip
name: SSD1325
family: grey

documents:
  - title: Solomon Systech SSD1325
    version: Rev 2.3, 2010-07
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1325.pdf
  - title: u8g2, u8x8_d_ssd1325.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled, luma/oled/device/__init__.py
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

supply: { min: 2.4 V, max: 3.5 V, source: { chip: SSD1325 p.52 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: "SSD1325 pp.51-52" } }
reset: { pulse: 3 us, source: { chip: SSD1325 p.31 } }
memory: { width: 128, height: 80, column_pixels: 2, reversed_commons: all, source: { chip: "SSD1325 pp.26-28, 38" } }

buses:
  spi:
    - { clock: 4 MHz, modes: [0, 3], source: { chip: "SSD1325 pp.21, 56" } }

parameters_as: commands
source: { chip: SSD1325 pp.32-36 }
instructions:
  set column address:      { code: 0x15, does: column_window, parameters: ["-- COLUMN_START[5:0]", "-- COLUMN_END[5:0]"] }
  set row address:         { code: 0x75, does: row_window, parameters: ["- ROW_START[6:0]", "- ROW_END[6:0]"] }
  set contrast current:    { code: 0x81, parameters: ["- CONTRAST[6:0]"] }
  set current range:       { code: "100001 RANGE[1:0]" }
  set re-map:              { code: 0xA0, parameters: ["- COM_SPLIT 0 COM_REMAP - VERTICAL NIBBLE_REMAP COLUMN_REMAP"] }
  set display start line:  { code: 0xA1, parameters: ["- START_LINE[6:0]"] }
  set display offset:      { code: 0xA2, parameters: ["- OFFSET[6:0]"] }
  set display mode:        { code: "101001 MODE[1:0]" }
  set multiplex ratio:     { code: 0xA8, parameters: ["- MUX[6:0]"] }
  set master configuration: { code: 0xAD, parameters: ["------ 1 VCC_SELECT"] }
  set display on/off:      { code: "1010111 DISPLAY" }
  set compensation enable: { code: 0xB0, parameters: ["-- COMPENSATION[5:0]"] }
  set phase length:        { code: 0xB1, parameters: ["P2[3:0] P1[3:0]"] }
  set row period:          { code: 0xB2, parameters: ["K[7:0]"] }
  set display clock:       { code: 0xB3, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set compensation level:  { code: 0xB4, parameters: ["----- COMPENSATION_LEVEL[2:0]"] }
  set gray scale table:    { code: 0xB8, parameters: 8 }
  set precharge voltage:   { code: 0xBC, parameters: ["VP[7:0]"] }
  set VCOMH voltage:       { code: 0xBE, parameters: ["-- 0 VCOMH[4:0]"] }
  set segment low voltage: { code: 0xBF, parameters: ["---- VSL[3:0]"] }
  NOP:                     { code: 0xE3 }
  graphic options:         { code: 0x23, parameters: ["--- REVERSE_COPY -- X_WRAP FILL"] }
  draw rectangle:          { code: 0x24, does: draw_box,
                             parameters: ["-- LEFT[5:0]", "- TOP[6:0]", "-- RIGHT[5:0]", "- BOTTOM[6:0]", "PATTERN[7:0]"] }
  copy:                    { code: 0x25, parameters: 6 }
  horizontal scroll:       { code: 0x26, parameters: 3 }
  start/stop moving:       { code: "0010111 SCROLLING" }

defaults:
  - source: { chip: "SSD1325 pp.26, 32-35" }
    values: {
      COLUMN_START: 0, COLUMN_END: 0x3F, ROW_START: 0, ROW_END: 0x4F, CONTRAST: 0x40, RANGE: 0,
      COM_SPLIT: 0, COM_REMAP: 0, VERTICAL: 0, NIBBLE_REMAP: 0, COLUMN_REMAP: 0,
      START_LINE: 0, OFFSET: 0, MODE: 0, MUX: 79, VCC_SELECT: 1, DISPLAY: 0,
      COMPENSATION: 0x08, P1: 3, P2: 5, K: 0x25, FOSC: 0b0100, DIVIDE: 0b0001, COMPENSATION_LEVEL: 0,
      VP: 0b00011000, VCOMH: 0b10001, VSL: 0b1110, FILL: 1, X_WRAP: 0, REVERSE_COPY: 0
      }
  - source: { reconstructed: "SSD1325 p.36: scrolling starts only with 26 and 2F" }
    values: { SCROLLING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working: { MODE: [0, 3], SCROLLING: 0 }
  inverted: { MODE: 3 }
  mirror_x: { COLUMN_REMAP: 1 }
  high_nibble_first: { NIBBLE_REMAP: 1 }
  flip_y: { COM_REMAP: 1 }
  vertical: { VERTICAL: 1 }
  contrast: CONTRAST
  column_start: COLUMN_START
  column_end: COLUMN_END
  row_start: ROW_START
  row_end: ROW_END
  scroll: START_LINE
  line_offset: OFFSET
  last_line: MUX
  box_filled: { FILL: 1 }
  box_left: LEFT
  box_top: TOP
  box_right: RIGHT
  box_bottom: BOTTOM
  box_pattern: PATTERN
effects: [SCROLLING]
wiring: [COM_SPLIT]
free: [
  CONTRAST, RANGE, FOSC, DIVIDE, P1, P2, K, VP, VCOMH, VSL, COMPENSATION, COMPENSATION_LEVEL,
  MODE, COM_REMAP, NIBBLE_REMAP, COLUMN_REMAP, COLUMN_START, COLUMN_END, ROW_START, ROW_END
  ]

flows:
  - flow: power_on
    source: { chip: "SSD1325 pp.31, 33" }
    steps:
      - { command: 0xAD, data: ["------ 10"] }
      - { command: 0xAF }

limits:
  - { at_least: { P1: 1, P2: 1, K: 2, MUX: 15 }, protects: false, reason: less is invalid, source: { chip: SSD1325 p.33 } }
  - { at_most: { RANGE: 2, K: 158, MUX: 79 }, protects: false, reason: more is invalid, source: { chip: "SSD1325 pp.32-33" } }

errata:
  - problem: The panel's supply must come after reset, and before the display goes on.
    reading: The board makes that supply, so it is not checked.
    source: { chip: SSD1325 p.31 }
  - problem: The full current range is command 86h in the table, and 87h in a heading.
    reading: 86h, which u8g2 and luma.oled send.
    source: { chip: "SSD1325 pp.32, 39" }
  - problem: No example shows the COM re-map with fewer than 80 lines.
    reading: It reverses all 80. U8g2 gives one 64-line glass an offset of 64 with the re-map, and of 80 without.
    source: { reconstructed: "u8g2 u8x8_d_ssd1325.c" }
