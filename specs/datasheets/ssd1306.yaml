# Pages 60 to 65 of the PDF are the application note for the charge pump.
# The datasheet letters its fields A to F; here they have names.
format: 1
id: ssd1306
kind: chip
name: SSD1306
family: monochrome

documents:
  - title: Solomon Systech SSD1306, with its application note
    version: Rev 1.1, 2008-04
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1306.pdf
  - title: Solomon Systech SSD1315
    version: Rev 1.1, 2017-04
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SSD1315.pdf
  - title: u8g2, u8x8_d_ssd1306_128x64_noname.c, u8x8_d_ssd1306_128x32.c and u8x8_d_ssd1306_72x40.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SSD1306.cpp
    version: commit 74cc197
    published: https://github.com/adafruit/Adafruit_SSD1306
  - title: u8g2, u8x8_d_ssd1309.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

supply: { min: 1.65 V, max: 3.3 V, source: { chip: SSD1306 p.6 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: "SSD1306 pp.47-48" } }
reset: { pulse: 3 us, source: { chip: SSD1306 p.27 } }
memory: { width: 128, height: 64, column_end: wrap, source: { chip: "SSD1306 pp.25, 34-35" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: SSD1306 p.19 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "SSD1306 pp.19, 54" } }
  spi:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "SSD1306 pp.17, 52" } }
  spi3: # That the rise of CS drops a part of a word is not stated. u8g2 relies on it.
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "SSD1306 pp.18, 53" } }

parameters_as: commands
source: { chip: SSD1306 pp.28-32 }
instructions:
  set contrast control:     { code: 0x81, parameters: ["CONTRAST[7:0]"] }
  entire display on:        { code: "1010010 ALL_ON" }
  set normal/inverse:       { code: "1010011 INVERSE" }
  set display on/off:       { code: "1010111 DISPLAY" }
  horizontal scroll setup:  { code: "0010011 -", parameters: 6 }
  diagonal scroll right:    { code: 0x29, parameters: 5 }
  diagonal scroll left:     { code: 0x2A, parameters: 5 }
  activate/stop scroll:     { code: "0010111 SCROLLING" }
  set vertical scroll area: { code: 0xA3, parameters: ["-- FIXED_ROWS[5:0]", "- SCROLL_ROWS[6:0]"] }
  set addressing mode:      { code: 0x20, parameters: ["------ MODE[1:0]"] }
  set lower column:         { meant_for: { MODE: 2 }, code: "0000 COLUMN[3:0]", does: address }
  set higher column:        { meant_for: { MODE: 2 }, code: "0001 COLUMN[7:4]", does: address }
  set page start:           { meant_for: { MODE: 2 }, code: "10110 PAGE[2:0]", does: address }
  set column address:       { meant_for: { MODE: [0, 1] }, code: 0x21, does: column_window,
                              parameters: ["- COLUMN_START[6:0]", "- COLUMN_END[6:0]"] }
  set page address:         { meant_for: { MODE: [0, 1] }, code: 0x22, does: row_window,
                              parameters: ["----- PAGE_START[2:0]", "----- PAGE_END[2:0]"] }
  set display start line:   { code: "01 START_LINE[5:0]" }
  set segment re-map:       { code: "1010000 SEG_REMAP" }
  set multiplex ratio:      { code: 0xA8, parameters: ["-- MUX[5:0]"] }
  set COM scan direction:   { code: "1100 COM_REVERSE 000" }
  set display offset:       { code: 0xD3, parameters: ["-- OFFSET[5:0]"] }
  set COM pins:             { code: 0xDA, parameters: ["00 COM_SWAP COM_ALTERNATE 0010"] }
  set display clock:        { code: 0xD5, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set pre-charge period:    { code: 0xD9, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set VCOMH level:          { code: 0xDB, parameters: ["0 VCOMH[2:0] 0000"] }
  internal IREF setting:    { code: 0xAD, parameters: 1,
                              source: { reconstructed: "u8g2 u8x8_d_ssd1306_72x40.c; SSD1315 p.38" } }
  NOP:                      { code: 0xE3 }
  charge pump setting:      { code: 0x8D, parameters: ["-- 010 PUMP 00"], source: { chip: SSD1306 p.62 } }

defaults:
  - source: { chip: "SSD1306 pp.23, 28-32, 62" }
    values: {
      CONTRAST: 0x7F, ALL_ON: 0, INVERSE: 0, DISPLAY: 0,
      FIXED_ROWS: 0, SCROLL_ROWS: 64,
      MODE: 0b10, COLUMN: 0, COLUMN_START: 0, COLUMN_END: 127, PAGE_START: 0, PAGE_END: 7,
      START_LINE: 0, SEG_REMAP: 0, MUX: 63, COM_REVERSE: 0, OFFSET: 0, COM_SWAP: 0, COM_ALTERNATE: 1,
      FOSC: 0b1000, DIVIDE: 0, PHASE2: 2, PHASE1: 2, VCOMH: 0b010,
      PUMP: 0
      }
  - source: { reconstructed: "SSD1306 p.29: scrolling starts only with a set-up command and 2F" }
    values: { SCROLLING: 0 }

roles:
  display_on: { DISPLAY: 1 }
  own_supply: { PUMP: 1 }
  working:
    ALL_ON: 0
    SCROLLING: 0
    MODE: [0, 1, 2]
    PHASE1: &clocks [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    PHASE2: *clocks
  inverted: { INVERSE: 1 }
  mirror_x: { SEG_REMAP: 1 } # It leaves stored data where it is (p.36).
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
effects: [SCROLLING]
wiring: [COM_ALTERNATE, COM_SWAP]
free: [
  CONTRAST, FOSC, DIVIDE, PHASE1, PHASE2, VCOMH, INVERSE, SEG_REMAP, COM_REVERSE,
  COLUMN, COLUMN_START, COLUMN_END, PAGE_START, PAGE_END
  ]

glasses:
  - width: 128
    height: 64
    needs: { COM_ALTERNATE: 1 }
    source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x64_noname.c; Adafruit_SSD1306.cpp" }
  - width: 128
    height: 32
    needs: { COM_ALTERNATE: 0 }
    source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x32.c; Adafruit_SSD1306.cpp" }

flows:
  - flow: power_on
    panel_supply: internal
    source: { chip: SSD1306 p.62 }
    steps:
      - { command: 0x8D, data: [0x14] }
      - { command: 0xAF }
  - flow: power_on
    panel_supply: external
    source: { chip: "SSD1306 pp.27, 62, 64" }
    steps:
      - { command: 0x8D, data: [0x10], optional: true }
      - { command: 0xAF }

drive:
  - { panel_supply: external, needs: { PUMP: 0 }, source: { chip: SSD1306 p.62 } }

errata:
  - problem: The commands for a window are given for horizontal and vertical addressing only.
    reading: The chip takes their parameters in page addressing too. U8g2 sends them so to a chip of this family.
    source: { reconstructed: "u8g2 u8x8_d_ssd1309.c, the init of the OLEDS102" }
  - problem: The commands for the page and the column are given for page addressing only.
    reading: The chip obeys them in any mode. U8g2 selects horizontal addressing, and draws with them.
    source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x64_noname.c" }
  - problem: The example gives 0x10 as the higher nibble of column 3.
    reading: It is the whole command, whose nibble is 0.
    source: { chip: SSD1306 p.34 }
  - problem: The multiplex ratio runs from 16 to 64 in the table, and from 16 to 63 in the text.
    reading: 16 to 64, as 64 is the reset value.
    source: { chip: "SSD1306 pp.31, 37" }
  - problem: The example of a display offset gives 64 - 16 as 100000b.
    reading: It is 110000b.
    source: { chip: SSD1306 p.37 }
