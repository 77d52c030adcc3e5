# The datasheet letters its fields A to E and X; here they have names.
format: 1
id: ssd1351
kind: chip
name: SSD1351
family: color

documents:
  - title: Solomon Systech SSD1351
    version: Rev 0.10, 2008-05
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1351.pdf
  - title: TFT_eSPI, SSD1351_Init.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

supply: { min: 2.4 V, max: 3.5 V, source: { chip: SSD1351 p.48 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: SSD1351 pp.47-48 } }
power_on: [{ wait: 1 ms, source: { chip: SSD1351 p.29 } }]
reset: { pulse: 2 us, source: { chip: SSD1351 p.29 } }
memory: { width: 128, height: 128, source: { chip: "SSD1351 pp.21, 38" } }

buses:
  spi:
    - { clock: 20 MHz, modes: [0, 3], source: { chip: "SSD1351 pp.19-20, 52" } }

source: { chip: SSD1351 pp.32-37 }
instructions:
  set column address:    { code: 0x15, does: column_window, parameters: ["- COLUMN_START[6:0]", "- COLUMN_END[6:0]"] }
  set row address:       { code: 0x75, does: row_window, parameters: ["- ROW_START[6:0]", "- ROW_END[6:0]"] }
  write RAM:             { code: 0x5C, does: write_memory }
  read RAM:              { code: 0x5D }
  set re-map:            { code: 0xA0, parameters: ["DEPTH[1:0] COM_SPLIT COM_REVERSE - COLOR_SWAP COLUMN_REMAP VERTICAL"] }
  set start line:        { code: 0xA1, parameters: ["- START_LINE[6:0]"] }
  set display offset:    { code: 0xA2, when: &open { LOCK: 0xB1 }, parameters: ["- OFFSET[6:0]"] }
  set display mode:      { code: "101001 MODE[1:0]" }
  function selection:    { code: 0xAB, parameters: ["INTERFACE[1:0] 00000 REGULATOR"] }
  set sleep mode:        { code: "1010111 DISPLAY" }
  set phase length:      { code: 0xB1, when: *open, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set front clock:       { code: 0xB3, when: *open, parameters: ["FOSC[3:0] DIVSET[3:0]"] }
  set segment low:       { code: 0xB4, parameters: ["101000 VSL[1:0]", 0xB5, 0x55] }
  set GPIO:              { code: 0xB5, parameters: ["---- GPIO[3:0]"] }
  set second pre-charge: { code: 0xB6, parameters: ["---- PRECHARGE2[3:0]"] }
  gray scale table:      { code: 0xB8, parameters: 63 }
  use linear table:      { code: 0xB9 }
  set pre-charge level:  { code: 0xBB, when: *open, parameters: ["000 VP[4:0]"] }
  set VCOMH:             { code: 0xBE, when: *open, parameters: ["00000 VCOMH[2:0]"] }
  set contrast:          { code: 0xC1, parameters: ["CONTRAST_A[7:0]", "CONTRAST_B[7:0]", "CONTRAST_C[7:0]"] }
  master contrast:       { code: 0xC7, parameters: ["---- MASTER[3:0]"] }
  set MUX ratio:         { code: 0xCA, parameters: ["0 MUX[6:0]"] }
  set command lock:      { code: 0xFD, parameters: ["LOCK[7:0]"] }
  NOP AD:                { code: 0xAD }
  NOP B0:                { code: 0xB0 }
  NOP D1:                { code: 0xD1 }
  NOP E3:                { code: 0xE3 }
  horizontal scroll:     { code: 0x96, parameters: 5 }
  stop or start moving:  { code: "1001111 MOVING" }

defaults:
  - source: { chip: "SSD1351 pp.21, 32-36" }
    values: {
      COLUMN_START: 0, COLUMN_END: 127, ROW_START: 0, ROW_END: 127, DEPTH: 1, COM_SPLIT: 0, COM_REVERSE: 0,
      COLOR_SWAP: 0, COLUMN_REMAP: 0, VERTICAL: 0, START_LINE: 0, OFFSET: 0x60, MODE: 0b10, INTERFACE: 0,
      REGULATOR: 1, DISPLAY: 0, PHASE1: 0b0010, PHASE2: 0b1000, FOSC: 0b1101, DIVSET: 1, VSL: 0, GPIO: 0b1010,
      PRECHARGE2: 0b1000, VP: 0x17, VCOMH: 5, CONTRAST_A: 0b10001010, CONTRAST_B: 0b01010001,
      CONTRAST_C: 0b10001010, MASTER: 0b1111, MUX: 127, LOCK: 0x12
      }
  - source: { reconstructed: "SSD1351 p.37: scrolling starts only with 9F" }
    values: { MOVING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working:
    MODE: [2, 3]
    OFFSET: 0
    MOVING: 0
    LOCK: [0x12, 0xB0, 0xB1]
    DIVSET: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
    PHASE1: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    PHASE2: [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    PRECHARGE2: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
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
wiring: [COM_SPLIT]
effects: [OFFSET, MOVING]
free: [
  COLUMN_START, COLUMN_END, ROW_START, ROW_END, COM_REVERSE, COLOR_SWAP, COLUMN_REMAP, OFFSET, MODE, PHASE1,
  PHASE2, FOSC, DIVSET, VSL, GPIO, PRECHARGE2, VP, VCOMH, CONTRAST_A, CONTRAST_B, CONTRAST_C, MASTER, LOCK
  ]

limits:
  - { at_least: { MUX: 15 }, protects: false, reason: it drives 16 lines or more, source: { chip: SSD1351 p.36 } }

flows:
  - flow: power_on
    source: { chip: "SSD1351 pp.21, 29, 33, 36" }
    steps: # The offset, which reset leaves at 60h, is locked until B1.
      - { command: 0xFD, data: [0xB1] }
      - { command: 0xA2 }
      - { command: 0xAF }

errata:
  - problem: It does not say whether the column re-map moves what is already in memory.
    reading: It does, as the scan direction does. A driver that leaves both alone is right either way.
    source: { chip: SSD1351 pp.39-40 }
  - problem: The command lock has two switches, which one parameter sets.
    reading: One field holds the last parameter, so A2, B1, B3, BB and BE are taken only while that is B1.
    source: { chip: SSD1351 p.36 }
  - problem: The bits that are printed for B6 are those of B4.
    reading: The hex code holds.
    source: { chip: SSD1351 p.34 }
  - problem: The bits that are printed for D1 are those of AD.
    reading: The hex code holds. Both do nothing.
    source: { chip: SSD1351 p.36 }
  - problem: The text on p.44 has the regulator's bit the other way round from the table.
    reading: The table holds.
    source: { chip: "SSD1351 pp.33, 44" }
