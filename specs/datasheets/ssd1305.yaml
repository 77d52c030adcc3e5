# The datasheet letters its fields A to G and X; here they have names.
format: 1
id: ssd1305
kind: chip
name: SSD1305
family: monochrome

documents:
  - title: Solomon Systech SSD1305
    version: Rev 1.9, 2008-05
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1305.pdf
  - title: u8g2, u8x8_d_ssd1305.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SSD1305.cpp
    version: commit 3807b07
    published: https://github.com/adafruit/Adafruit_SSD1305
  - title: luma.oled
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

supply: { min: 2.4 V, max: 3.5 V, source: { chip: SSD1305 p.58 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: SSD1305 pp.57-58 } }
reset: { pulse: 3 us, source: { chip: SSD1305 p.32 } }
memory: { width: 132, height: 64, column_end: wrap, source: { chip: "SSD1305 pp.33, 40" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: SSD1305 p.21 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "SSD1305 pp.21, 63" } }
  spi:
    - { clock: 4 MHz, modes: [0, 3], source: { chip: "SSD1305 pp.21, 62" } }

parameters_as: commands
source: { chip: SSD1305 pp.33-38 }
instructions:
  set lower column:         { code: "0000 COLUMN[3:0]", does: address }
  set higher column:        { code: "0001 COLUMN[7:4]", does: address }
  set addressing mode:      { code: 0x20, parameters: ["------ MODE[1:0]"] }
  set column address:       { code: 0x21, does: column_window, parameters: ["COLUMN_START[7:0]", "COLUMN_END[7:0]"] }
  set page address:         { code: 0x22, does: row_window,
                              parameters: ["----- PAGE_START[2:0]", "----- PAGE_END[2:0]"] }
  set display start line:   { code: "01 START_LINE[5:0]" }
  set contrast control:     { code: 0x81, parameters: ["CONTRAST[7:0]"] }
  set bank brightness:      { code: 0x82, parameters: ["BRIGHTNESS[7:0]"] }
  set look up table:        { code: 0x91,
                              parameters: ["-- BANK0[5:0]", "-- COLOR_A[5:0]", "-- COLOR_B[5:0]", "-- COLOR_C[5:0]"] }
  set bank color:           { code: "1001001 -", parameters: 4 }
  set segment re-map:       { code: "1010000 SEG_REMAP" }
  entire display on:        { code: "1010010 ALL_ON" }
  set normal/inverse:       { code: "1010011 INVERSE" }
  set multiplex ratio:      { code: 0xA8, parameters: ["-- MUX[5:0]"] }
  dim mode setting:         { code: 0xAB, parameters: 3 }
  master configuration:     { code: 0xAD, parameters: [0x8E] }
  display on in dim mode:   { code: 0xAC, sets: { DISPLAY: 1 } }
  set display on/off:       { code: "1010111 DISPLAY" }
  set page start:           { code: "10110 PAGE[2:0]", does: address }
  set COM scan direction:   { code: "1100 COM_REVERSE 000" }
  set display offset:       { code: 0xD3, parameters: ["-- OFFSET[5:0]"] }
  set display clock:        { code: 0xD5, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set area color mode:      { code: 0xD8, parameters: ["00 AREA_COLOR[1:0] 0 LOW_POWER[1] 0 LOW_POWER[0]"] }
  set pre-charge period:    { code: 0xD9, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set COM pins:             { code: 0xDA, parameters: ["00 COM_SWAP COM_ALTERNATE 0010"] }
  set VCOMH level:          { code: 0xDB, parameters: ["00 VCOMH[3:0] 00"] }
  enter read modify write:  { code: 0xE0 }
  NOP:                      { code: 0xE3 }
  exit read modify write:   { code: 0xEE }
  horizontal scroll setup:  { code: "0010011 -", parameters: 4 }
  diagonal scroll right:    { code: 0x29, parameters: 5 }
  diagonal scroll left:     { code: 0x2A, parameters: 5 }
  activate/stop scroll:     { code: "0010111 SCROLLING" }
  set vertical scroll area: { code: 0xA3, parameters: ["-- FIXED_ROWS[5:0]", "- SCROLL_ROWS[6:0]"] }

defaults:
  - source: { chip: "SSD1305 pp.26, 33-38" }
    values: {
      COLUMN: 0, MODE: 0b10, COLUMN_START: 0, COLUMN_END: 131, PAGE_START: 0, PAGE_END: 7,
      START_LINE: 0, CONTRAST: 0x80, BRIGHTNESS: 0x80, BANK0: 0b110001, COLOR_A: 63, COLOR_B: 63, COLOR_C: 63,
      SEG_REMAP: 0, ALL_ON: 0, INVERSE: 0, MUX: 63, DISPLAY: 0, COM_REVERSE: 0, OFFSET: 0,
      DIVIDE: 0, FOSC: 0b0111, AREA_COLOR: 0, LOW_POWER: 0, PHASE1: 2, PHASE2: 2,
      COM_ALTERNATE: 1, COM_SWAP: 0, VCOMH: 0b1101, FIXED_ROWS: 0, SCROLL_ROWS: 64
      }
  - source: { reconstructed: "SSD1305 p.38: scrolling starts only with a set-up command and 2F" }
    values: { SCROLLING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working:
    ALL_ON: 0
    SCROLLING: 0
    MODE: [0, 1, 2]
    PHASE1: &clocks [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    PHASE2: *clocks
  inverted: { INVERSE: 1 }
  mirror_x: { SEG_REMAP: 1 } # It leaves stored data where it is (p.44).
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
  COLUMN, COLUMN_START, COLUMN_END, PAGE_START, PAGE_END, BRIGHTNESS, BANK0, COLOR_A, COLOR_B, COLOR_C, LOW_POWER
  ]

flows:
  - flow: power_on
    source: { chip: SSD1305 p.32 }
    steps:
      - { command: 0xAD, data: [0x8E], optional: true, source: { reconstructed: Adafruit_SSD1305.cpp } }
      - { command: 0xAF }

errata:
  - problem: The panel's supply must come after reset, and before the display goes on.
    reading: The chip has no converter, so that is the board's affair. It is not checked.
    source: { chip: SSD1305 p.32 }
