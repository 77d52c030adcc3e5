# The datasheet letters its fields A to G and X; here they have names.
format: 1
id: ssd1309
kind: chip
name: SSD1309
family: monochrome

documents:
  - title: Solomon Systech SSD1309
    version: Rev 1.1, 2011-07
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1309.pdf
  - title: u8g2, u8x8_d_ssd1309.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

supply: { min: 1.65 V, max: 3.3 V, source: { chip: SSD1309 p.52 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: SSD1309 pp.51-52 } }
reset: { pulse: 3 us, source: { chip: SSD1309 p.26 } }
memory: { width: 128, height: 64, column_end: wrap, source: { chip: "SSD1309 pp.32, 36" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: SSD1309 p.19 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "SSD1309 pp.19, 58" } }
  spi:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "SSD1309 pp.17, 56" } }
  spi3: # That the rise of CS drops a part of a word is not stated. u8g2 relies on it.
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "SSD1309 pp.18, 57" } }

parameters_as: commands
source: { chip: SSD1309 pp.27-34 }
instructions:
  set contrast control:     { code: 0x81, parameters: ["CONTRAST[7:0]"] }
  entire display on:        { code: "1010010 ALL_ON" }
  set normal/inverse:       { code: "1010011 INVERSE" }
  set display on/off:       { code: "1010111 DISPLAY" }
  NOP:                      { code: 0xE3 }
  set command lock:         { code: 0xFD, parameters: ["00010 LOCKED 10"] }
  horizontal scroll setup:  { code: "0010011 -", parameters: 7 }
  diagonal scroll right:    { code: 0x29, parameters: 7 }
  diagonal scroll left:     { code: 0x2A, parameters: 7 }
  activate/stop scroll:     { code: "0010111 SCROLLING" }
  set vertical scroll area: { code: 0xA3, parameters: ["-- FIXED_ROWS[5:0]", "- SCROLL_ROWS[6:0]"] }
  content scroll setup:     { code: "0010110 -", parameters: 7 }
  set lower column:         { meant_for: { MODE: 2 }, code: "0000 COLUMN[3:0]", does: address }
  set higher column:        { meant_for: { MODE: 2 }, code: "0001 COLUMN[7:4]", does: address }
  set addressing mode:      { code: 0x20, parameters: ["------ MODE[1:0]"] }
  set column address:       { meant_for: { MODE: [0, 1] }, code: 0x21, does: column_window,
                              parameters: ["0 COLUMN_START[6:0]", "0 COLUMN_END[6:0]"] }
  set page address:         { meant_for: { MODE: [0, 1] }, code: 0x22, does: row_window,
                              parameters: ["----- PAGE_START[2:0]", "----- PAGE_END[2:0]"] }
  set page start:           { meant_for: { MODE: 2 }, code: "10110 PAGE[2:0]", does: address }
  set display start line:   { code: "01 START_LINE[5:0]" }
  set segment re-map:       { code: "1010000 SEG_REMAP" }
  set multiplex ratio:      { code: 0xA8, parameters: ["-- MUX[5:0]"] }
  set COM scan direction:   { code: "1100 COM_REVERSE 000" }
  set display offset:       { code: 0xD3, parameters: ["-- OFFSET[5:0]"] }
  set COM pins:             { code: 0xDA, parameters: ["00 COM_SWAP COM_ALTERNATE 0010"] }
  set GPIO:                 { code: 0xDC, parameters: ["000000 GPIO[1:0]"] }
  set display clock:        { code: 0xD5, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set pre-charge period:    { code: 0xD9, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set VCOMH level:          { code: 0xDB, parameters: ["00 VCOMH[3:0] 00"] }

defaults:
  - source: { chip: "SSD1309 pp.23, 27-34" }
    values: {
      CONTRAST: 0x7F, ALL_ON: 0, INVERSE: 0, DISPLAY: 0, LOCKED: 0, FIXED_ROWS: 0, SCROLL_ROWS: 64,
      COLUMN: 0, MODE: 0b10, COLUMN_START: 0, COLUMN_END: 127, PAGE_START: 0, PAGE_END: 7,
      START_LINE: 0, SEG_REMAP: 0, MUX: 63, COM_REVERSE: 0, OFFSET: 0, COM_ALTERNATE: 1, COM_SWAP: 0,
      GPIO: 0b10, DIVIDE: 0, FOSC: 0b0111, PHASE1: 2, PHASE2: 2, VCOMH: 0b1101
      }
  - source: { reconstructed: "SSD1309 p.30: scrolling starts only with a set-up command and 2F" }
    values: { SCROLLING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working:
    ALL_ON: 0
    SCROLLING: 0
    LOCKED: 0
    MODE: [0, 1, 2]
    PHASE1: &clocks [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    PHASE2: *clocks
  inverted: { INVERSE: 1 }
  mirror_x: { SEG_REMAP: 1 } # It leaves stored data where it is (p.38).
  flip_y: { COM_REVERSE: 1 }
  horizontal: { MODE: 0 }
  vertical: { MODE: 1 }
  contrast: CONTRAST
  column: COLUMN
  row: PAGE
  column_start: COLUMN_START
  column_end: COLUMN_END
  row_start: PAGE_START
  row_end: PAGE_END
  scroll: START_LINE
  line_offset: OFFSET
  last_line: MUX
wiring: [COM_ALTERNATE, COM_SWAP]
effects: [SCROLLING]
free: [
  CONTRAST, FOSC, DIVIDE, PHASE1, PHASE2, VCOMH, INVERSE, SEG_REMAP, COM_REVERSE,
  COLUMN, COLUMN_START, COLUMN_END, PAGE_START, PAGE_END, GPIO
  ]

flows:
  - flow: power_on
    source: { chip: "SSD1309 pp.26-27" }
    steps:
      - { command: 0xFD, data: [0x12], optional: true }
      - { command: 0xAF }

errata:
  - problem: The commands for a window are given for horizontal and vertical addressing only.
    reading: The chip takes their parameters in page addressing too. U8g2 sends them so to a chip of this family.
    source: { reconstructed: "u8g2 u8x8_d_ssd1309.c, the init of the OLEDS102" }
  - problem: The panel's supply must come after reset, and before the display goes on.
    reading: The chip has no converter, so that is the board's affair. It is not checked.
    source: { chip: SSD1309 p.26 }
