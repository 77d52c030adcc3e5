# The datasheet letters its fields A to J and X; here they have names.
format: 1
id: ssd1331
kind: chip
name: SSD1331
family: color

documents:
  - title: Solomon Systech SSD1331
    version: Rev 1.2, 2007-11
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1331.pdf

supply: { min: 2.4 V, max: 3.5 V, source: { chip: SSD1331 p.53 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: SSD1331 pp.52-53 } }
reset: { pulse: 3 us, source: { chip: SSD1331 p.27 } }
memory: { width: 96, height: 64, source: { chip: "SSD1331 pp.28, 35" } }

buses:
  spi:
    - { clock: 6666666 Hz, modes: [0, 3], source: { chip: "SSD1331 pp.17, 57" } }

parameters_as: commands
source: { chip: SSD1331 pp.28-33 }
instructions:
  set column address:   { code: 0x15, does: column_window, parameters: ["- COLUMN_START[6:0]", "- COLUMN_END[6:0]"] }
  set row address:      { code: 0x75, does: row_window, parameters: ["-- ROW_START[5:0]", "-- ROW_END[5:0]"] }
  set contrast A:       { code: 0x81, parameters: ["CONTRAST_A[7:0]"] }
  set contrast B:       { code: 0x82, parameters: ["CONTRAST_B[7:0]"] }
  set contrast C:       { code: 0x83, parameters: ["CONTRAST_C[7:0]"] }
  master current:       { code: 0x87, parameters: ["0000 MASTER[3:0]"] }
  pre-charge speed A:   { code: 0x8A, parameters: 1 }
  pre-charge speed B:   { code: 0x8B, parameters: 1 }
  pre-charge speed C:   { code: 0x8C, parameters: 1 }
  set re-map:           { code: 0xA0, parameters: ["DEPTH[1:0] COM_SPLIT COM_REVERSE COM_SWAP COLOR_SWAP COLUMN_REMAP VERTICAL"] }
  set start line:       { code: 0xA1, parameters: ["00 START_LINE[5:0]"] }
  set display offset:   { code: 0xA2, parameters: ["00 OFFSET[5:0]"] }
  set display mode:     { code: "101001 MODE[1:0]" }
  set multiplex ratio:  { code: 0xA8, parameters: ["00 MUX[5:0]"] }
  dim mode setting:     { code: 0xAB, parameters: 5 }
  master configuration: { code: 0xAD, parameters: ["1000111 NO_VCC"] }
  display on, dimmed:   { code: 0xAC, sets: { DISPLAY: 1 } }
  set display on/off:   { code: "1010111 DISPLAY" }
  power save mode:      { code: 0xB0, parameters: ["POWER_SAVE[7:0]"] }
  set phase periods:    { code: 0xB1, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set display clock:    { code: 0xB3, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  gray scale table:     { code: 0xB8, parameters: 32 }
  linear gray scale:    { code: 0xB9 }
  set pre-charge level: { code: 0xBB, parameters: ["00 VP[4:0] 0"] }
  NOP BC:               { code: "1011110 -" }
  set VCOMH:            { code: 0xBE, parameters: ["00 VCOMH[4:0] 0"] }
  NOP E3:               { code: 0xE3 }
  set command lock:     { code: 0xFD, parameters: ["00010 LOCKED 10"] }
  # What the next five draw is not simulated.
  draw line:            { code: 0x21, parameters: 7 }
  draw rectangle:       { code: 0x22, parameters: 10 }
  copy:                 { code: 0x23, parameters: 6 }
  dim window:           { code: 0x24, parameters: 4 }
  clear window:         { code: 0x25, parameters: 4 }
  fill enable:          { code: 0x26, parameters: 1 }
  scrolling setup:      { code: 0x27, parameters: 5 }
  stop or start scroll: { code: "0010111 SCROLLING" }

defaults:
  - source: { chip: "SSD1331 pp.19, 28-31" }
    values: {
      COLUMN_START: 0, COLUMN_END: 95, ROW_START: 0, ROW_END: 63, CONTRAST_A: 128, CONTRAST_B: 128,
      CONTRAST_C: 128, MASTER: 15, DEPTH: 1, COM_SPLIT: 0, COM_REVERSE: 0, COM_SWAP: 0, COLOR_SWAP: 0,
      COLUMN_REMAP: 0, VERTICAL: 0, START_LINE: 0, OFFSET: 0, MODE: 0, MUX: 63, NO_VCC: 1, DISPLAY: 0,
      POWER_SAVE: 0x1A, PHASE2: 7, PHASE1: 4, FOSC: 0xD, DIVIDE: 0, VP: 0b11111, VCOMH: 0b11111, LOCKED: 0
      }
  - source: { reconstructed: "SSD1331 p.33: scrolling starts only with 2F" }
    values: { SCROLLING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working:
    MODE: [0, 3]
    OFFSET: 0
    SCROLLING: 0
    LOCKED: 0
    NO_VCC: 0
    PHASE1: &clocks [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    PHASE2: *clocks
  inverted: { MODE: 3 }
  rgb565: { DEPTH: 1 }
  bgr: { COLOR_SWAP: 1 }
  flip_x: { COLUMN_REMAP: 1 }
  flip_y: { COM_REVERSE: 1 }
  vertical: { VERTICAL: 1 }
  contrast: MASTER
  column_start: COLUMN_START
  column_end: COLUMN_END
  row_start: ROW_START
  row_end: ROW_END
  scroll: START_LINE
  last_line: MUX
wiring: [COM_SPLIT, COM_SWAP]
effects: [OFFSET, SCROLLING]
free: [
  COLUMN_START, COLUMN_END, ROW_START, ROW_END, COM_REVERSE, COLOR_SWAP, COLUMN_REMAP, MODE, PHASE1, PHASE2,
  FOSC, DIVIDE, VP, VCOMH, CONTRAST_A, CONTRAST_B, CONTRAST_C, MASTER, POWER_SAVE
  ]

limits:
  - { at_least: { MUX: 15 }, protects: false, reason: fewer than 16 lines are invalid, source: { chip: SSD1331 p.30 } }

flows:
  - flow: power_on
    source: { chip: "SSD1331 pp.27, 30" }
    steps:
      - { command: 0xAD, data: [0x8E] }
      - { command: 0xAF }

errata:
  - problem: It does not say whether the column re-map moves what is already in memory.
    reading: It does, as the scan direction does. A driver that leaves both alone is right either way.
    source: { chip: SSD1331 p.38 }
