# The datasheet letters its fields A to G; here they have names.
format: 1
id: ssd1322
kind: chip
name: SSD1322
family: grey

documents:
  - title: Solomon Systech SSD1322
    version: Rev 1.2, 2010-07
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1322.pdf
  - title: u8g2, u8x8_d_ssd1322.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: luma.oled, luma/oled/device/__init__.py
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

supply: { min: 2.4 V, max: 3.5 V, source: { chip: SSD1322 p.49 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: "SSD1322 pp.48-49" } }
power_on:
  - { wait: 300 ms, source: { chip: SSD1322 p.30 } }
reset: { pulse: 100 us, source: { chip: SSD1322 p.30 } }
memory: { width: 480, height: 128, column_pixels: 4, source: { chip: "SSD1322 pp.22, 37-40" } }

buses:
  spi:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "SSD1322 pp.20, 53" } }
  spi3:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "SSD1322 pp.20, 54" } }

source: { chip: SSD1322 pp.32-36 }
instructions:
  enable gray scale table: { code: 0x00, sets: { OWN_GRAYS: 1 } }
  set column address:      { code: 0x15, does: column_window, parameters: ["- COLUMN_START[6:0]", "- COLUMN_END[6:0]"] }
  write RAM:               { code: 0x5C, does: write_memory }
  read RAM:                { code: 0x5D }
  set row address:         { code: 0x75, does: row_window, parameters: ["- ROW_START[6:0]", "- ROW_END[6:0]"] }
  set re-map and dual COM: { code: 0xA0,
                             parameters: ["00 COM_SPLIT COM_REMAP 0 NIBBLE_REMAP COLUMN_REMAP VERTICAL", "-- 0 DUAL_COM 0001"] }
  set display start line:  { code: 0xA1, parameters: ["- START_LINE[6:0]"] }
  set display offset:      { code: 0xA2, parameters: ["- OFFSET[6:0]"] }
  set display mode:        { code: "101001 MODE[1:0]" }
  enable partial display:  { code: 0xA8, parameters: 2, sets: { PARTIAL: 1 } }
  exit partial display:    { code: 0xA9, sets: { PARTIAL: 0 } }
  function selection:      { code: 0xAB, parameters: ["0000000 REGULATOR"] }
  set sleep mode on/off:   { code: "1010111 DISPLAY" }
  set phase length:        { code: 0xB1, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set front clock:         { code: 0xB3, parameters: ["FOSC[3:0] DIVSET[3:0]"] }
  display enhancement A:   { code: 0xB4, parameters: ["101000 VSL[1:0]", "LOW_GS[4:0] 101"] }
  set GPIO:                { code: 0xB5, parameters: ["---- GPIO1[1:0] GPIO0[1:0]"] }
  set second precharge:    { code: 0xB6, parameters: ["---- PHASE3[3:0]"] }
  set gray scale table:    { code: 0xB8, parameters: 15 }
  select linear table:     { code: 0xB9, sets: { OWN_GRAYS: 0 } }
  set pre-charge voltage:  { code: 0xBB, parameters: ["--- VP[4:0]"] }
  set VCOMH:               { code: 0xBE, parameters: ["---- 0 VCOMH[2:0]"] }
  set contrast current:    { code: 0xC1, parameters: ["CONTRAST[7:0]"] }
  master contrast current: { code: 0xC7, parameters: ["---- MASTER[3:0]"] }
  set MUX ratio:           { code: 0xCA, parameters: ["- MUX[6:0]"] }
  display enhancement B:   { code: 0xD1, parameters: ["10 ENHANCE_B[1:0] 0010", 0x20] }
  set command lock:        { code: 0xFD, parameters: ["00010 LOCK 10"] }

defaults:
  - source: { chip: "SSD1322 pp.22, 32-36" }
    values: {
      COLUMN_START: 0, COLUMN_END: 119, ROW_START: 0, ROW_END: 127,
      COM_SPLIT: 0, COM_REMAP: 0, NIBBLE_REMAP: 0, COLUMN_REMAP: 0, VERTICAL: 0, DUAL_COM: 0,
      START_LINE: 0, OFFSET: 0, MODE: 0b10, REGULATOR: 1, DISPLAY: 0,
      PHASE1: 0b0100, PHASE2: 0b0111, FOSC: 0b0101, DIVSET: 0, VSL: 0b10, LOW_GS: 0b10110,
      GPIO0: 0b10, GPIO1: 0b10, PHASE3: 8, OWN_GRAYS: 0, VP: 0x17, VCOMH: 4,
      CONTRAST: 0x7F, MASTER: 0b1111, MUX: 127, ENHANCE_B: 0b10, LOCK: 0
      }
  - source: { reconstructed: "SSD1322 p.33: partial mode starts only with A8" }
    values: { PARTIAL: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working: { MODE: [2, 3], PARTIAL: 0, LOCK: 0 }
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
reverses:
  high_nibble_first: { COLUMN_REMAP: 1 } # The column re-map also mirrors each column's four pixels (p.40).
effects: [PARTIAL, LOCK]
wiring: [COM_SPLIT, DUAL_COM]
free: [
  CONTRAST, MASTER, FOSC, DIVSET, PHASE1, PHASE2, PHASE3, VP, VCOMH, VSL, LOW_GS, GPIO0, GPIO1, OWN_GRAYS,
  MODE, COM_REMAP, NIBBLE_REMAP, COLUMN_REMAP, COLUMN_START, COLUMN_END, ROW_START, ROW_END
  ]

flows:
  - flow: power_on
    source: { chip: "SSD1322 pp.30, 36" }
    steps: # a locked chip takes nothing else
      - { command: 0xFD, data: [0x12], optional: true }
      - { command: 0xAF }

limits:
  - { at_least: { PHASE1: 2, PHASE2: 3, MUX: 15 }, protects: false, reason: less is invalid, source: { chip: "SSD1322 pp.33, 36" } }
  - { at_most: { DIVSET: 10 }, protects: false, reason: more is invalid, source: { chip: SSD1322 p.34 } }

errata:
  - problem: The text says that the column re-map puts column 0 on SEG476 to SEG479.
    reading: It is on SEG479 to SEG476, as the figure shows. U8g2 sends the same bytes with and without it.
    source: { chip: "SSD1322 pp.39-40" }
  - problem: The panel's supply must come after reset, and before the display goes on.
    reading: The board makes that supply, so it is not checked.
    source: { chip: SSD1322 p.30 }
  - problem: The text gives command A8h for the multiplex ratio.
    reading: It is CAh, as in the command table.
    source: { chip: "SSD1322 pp.23, 36" }
  - problem: The reset pulse is 100 us in the power-on sequence, and 3 us among the AC characteristics.
    reading: 100 us, after which the registers are said to be reset.
    source: { chip: "SSD1322 pp.30, 50" }
