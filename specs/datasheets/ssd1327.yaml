# The datasheet letters its fields A to G; here they have names.
format: 1
id: ssd1327
kind: chip
name: SSD1327
family: grey

documents:
  - title: Solomon Systech SSD1327
    version: Rev 1.8, 2013-03
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1327.pdf
  - title: u8g2, u8x8_d_ssd1327.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled, luma/oled/device/__init__.py
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

supply: { min: 1.65 V, max: 3.5 V, source: { chip: SSD1327 p.53 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: "SSD1327 pp.52-53" } }
power_on:
  - { wait: 300 ms, source: { chip: SSD1327 p.31 } }
reset: { pulse: 100 us, source: { chip: SSD1327 p.31 } }
memory: { width: 128, height: 128, column_pixels: 2, source: { chip: "SSD1327 pp.27-29, 39" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: SSD1327 p.21 }
  address:
    text: The D/C pin selects the address. It is 0x3C when low, and 0x3D when high.
    buses: [i2c]
    source: { chip: SSD1327 p.20 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "SSD1327 pp.20, 62" } }
  spi:
    - { clock: 4.545 MHz, modes: [0, 3], source: { chip: "SSD1327 pp.17, 59" } }
    - { from: 2.1 V, clock: 6.25 MHz, modes: [0, 3], source: { chip: "SSD1327 pp.17, 59" } }
  spi3:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: SSD1327 p.61 } }

parameters_as: commands
source: { chip: SSD1327 pp.33-37 }
instructions:
  set column address:      { code: 0x15, does: column_window, parameters: ["-- COLUMN_START[5:0]", "-- COLUMN_END[5:0]"] }
  set row address:         { code: 0x75, does: row_window, parameters: ["- ROW_START[6:0]", "- ROW_END[6:0]"] }
  set contrast control:    { code: 0x81, parameters: ["CONTRAST[7:0]"] }
  reserved 84 and 85:      { code: "1000010 -" }
  reserved 86:             { code: 0x86 }
  set re-map:              { code: 0xA0, parameters: ["0 COM_SPLIT 0 COM_REMAP 0 VERTICAL NIBBLE_REMAP COLUMN_REMAP"] }
  set display start line:  { code: 0xA1, parameters: ["- START_LINE[6:0]"] }
  set display offset:      { code: 0xA2, parameters: ["- OFFSET[6:0]"] }
  set display mode:        { code: "101001 MODE[1:0]" }
  set MUX ratio:           { code: 0xA8, parameters: ["- MUX[6:0]"] }
  function selection A:    { code: 0xAB, parameters: ["0000000 REGULATOR"] }
  set display on/off:      { code: "1010111 DISPLAY" }
  set phase length:        { code: 0xB1, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  NOP B2:                  { code: 0xB2 }
  set front clock:         { code: 0xB3, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  GPIO:                    { code: 0xB5, parameters: ["000000 GPIO[1:0]"] }
  set second pre-charge:   { code: 0xB6, parameters: ["---- PHASE3[3:0]"] }
  set gray scale table:    { code: 0xB8, parameters: 15, sets: { OWN_GRAYS: 1 } }
  linear LUT:              { code: 0xB9, sets: { OWN_GRAYS: 0 } }
  NOP BB:                  { code: 0xBB }
  set pre-charge voltage:  { code: 0xBC, parameters: ["0000 VP[3:0]"] }
  set VCOMH:               { code: 0xBE, parameters: ["00000 VCOMH[2:0]"] }
  function selection B:    { code: 0xD5, parameters: ["011000 SECOND_PRECHARGE EXTERNAL_VSL"] }
  set command lock:        { code: 0xFD, parameters: ["00010 LOCK 10"] }
  horizontal scroll setup: { code: "0010011 -", parameters: 7 }
  activate/stop scroll:    { code: "0010111 SCROLLING" }

defaults:
  - source: { chip: "SSD1327 pp.26, 33-36" }
    values: {
      COLUMN_START: 0, COLUMN_END: 0x3F, ROW_START: 0, ROW_END: 0x7F, CONTRAST: 0x7F,
      COM_SPLIT: 0, COM_REMAP: 0, VERTICAL: 0, NIBBLE_REMAP: 0, COLUMN_REMAP: 0,
      START_LINE: 0, OFFSET: 0, MODE: 0, MUX: 127, REGULATOR: 1, DISPLAY: 0,
      PHASE1: 0b0100, PHASE2: 0b0111, FOSC: 0, DIVIDE: 0, GPIO: 0b10, PHASE3: 0b0100, OWN_GRAYS: 0,
      VP: 0b0101, VCOMH: 0b101, SECOND_PRECHARGE: 0, EXTERNAL_VSL: 0, LOCK: 0
      }
  - source: { reconstructed: "SSD1327 p.37: scrolling starts only with a set-up command and 2F" }
    values: { SCROLLING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working: { MODE: [0, 3], SCROLLING: 0, LOCK: 0 }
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
effects: [SCROLLING, LOCK]
wiring: [COM_SPLIT]
free: [
  CONTRAST, FOSC, DIVIDE, PHASE1, PHASE2, PHASE3, VP, VCOMH, SECOND_PRECHARGE, EXTERNAL_VSL, GPIO, OWN_GRAYS,
  MODE, COM_REMAP, NIBBLE_REMAP, COLUMN_REMAP, COLUMN_START, COLUMN_END, ROW_START, ROW_END
  ]

flows:
  - flow: power_on
    source: { chip: "SSD1327 pp.31, 36" }
    steps: # a locked chip takes nothing else
      - { command: 0xFD, data: [0x12], optional: true }
      - { command: 0xAF }

limits:
  - { at_least: { PHASE1: 1, PHASE2: 1, MUX: 15 }, protects: false, reason: less is invalid, source: { chip: SSD1327 p.34 } }

errata:
  - problem: The panel's supply must come after reset, and before the display goes on.
    reading: The board makes that supply, so it is not checked.
    source: { chip: SSD1327 p.31 }
  - problem: The table prints the bits of command 75h as those of 15h.
    reading: They are 01110101b, as its hexadecimal code says.
    source: { chip: "SSD1327 pp.33, 39" }
  - problem: The reset pulse is 100 us in the power-on sequence, and 2 us among the AC characteristics.
    reading: 100 us, after which the registers are said to be reset.
    source: { chip: "SSD1327 pp.31, 54" }
  - problem: No example shows the COM re-map with fewer than 128 lines.
    reading: It reverses the lines that are driven. U8g2's two offsets for Seeed's 96x96 glass agree with that.
    source: { reconstructed: "u8g2 u8x8_d_ssd1327.c" }
