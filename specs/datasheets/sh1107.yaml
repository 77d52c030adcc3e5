# The datasheet letters its fields A, D and F; here they have names.
# It forbids any command that is not in this table (p.42).
format: 1
id: sh1107
kind: chip
name: SH1107
family: monochrome

documents:
  - title: Sino Wealth SH1107
    version: V2.1
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SH1107V2.1.pdf
  - title: u8g2, u8x8_d_sh1107.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SH1107.cpp
    version: commit f29762e
    published: https://github.com/adafruit/Adafruit_SH110x

supply: { min: 1.65 V, max: 3.5 V, source: { chip: SH1107 p.46 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "SH1107 pp.46-47" } }
reset: { pulse: 10 us, source: { chip: SH1107 p.55 } }
gaps:
  - { after: reset, wait: 2 us, source: { chip: SH1107 p.55 } }
memory: { width: 128, height: 128, commons: columns, column_end: wrap, source: { chip: "SH1107 pp.16-19, 24" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor, to the chip's logic supply.
    buses: [i2c]
    source: { chip: SH1107 p.13 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "SH1107 pp.15, 54" } }
  spi:
    - { from: 2.4 V, clock: 4 MHz, modes: [0, 3], source: { chip: SH1107 p.52 } }
    - { clock: 2 MHz, modes: [0, 3], source: { chip: SH1107 p.52 } }
  spi3:
    - { from: 2.4 V, clock: 4 MHz, modes: [0, 3], source: { chip: "SH1107 pp.12, 53" } }
    - { clock: 2 MHz, modes: [0, 3], source: { chip: "SH1107 pp.12, 53" } }

parameters_as: commands
source: { chip: SH1107 pp.41-42 }
instructions:
  set lower column:       { code: "0000 COLUMN[3:0]", does: address }
  set higher column:      { code: "00010 COLUMN[6:4]", does: address }
  set addressing mode:    { code: "0010000 VERTICAL" }
  set contrast control:   { code: 0x81, parameters: ["CONTRAST[7:0]"] }
  set segment re-map:     { code: "1010000 ADC" }
  set multiplex ratio:    { code: 0xA8, parameters: ["- MUX[6:0]"] }
  set entire display on:  { code: "1010010 ALL_ON" }
  set normal/reverse:     { code: "1010011 REVERSE" }
  set display offset:     { code: 0xD3, parameters: ["- OFFSET[6:0]"] }
  DC-DC control:          { when: { DISPLAY: 0 }, code: 0xAD, parameters: ["1000 SWITCHING[2:0] DC_DC"],
                            source: { chip: SH1107 p.32 } }
  display off/on:         { code: "1010111 DISPLAY" }
  set page address:       { code: "1011 PAGE[3:0]", does: address }
  set COM scan direction: { code: "1100 COM_REVERSE ---" }
  set display clock:      { code: 0xD5, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set pre-charge period:  { code: 0xD9, parameters: ["DISCHARGE[3:0] PRECHARGE[3:0]"] }
  set VCOM level:         { code: 0xDB, parameters: ["VCOM[7:0]"] }
  set display start line: { code: 0xDC, parameters: ["- START_LINE[6:0]"] }
  read-modify-write:      { code: 0xE0 }
  end:                    { code: 0xEE }
  NOP:                    { code: 0xE3 }

defaults:
  - source: { chip: "SH1107 pp.22, 38, 41-42" }
    values: {
      COLUMN: 0, VERTICAL: 0, CONTRAST: 0x80, ADC: 0, MUX: 0x7F, ALL_ON: 0, REVERSE: 0, OFFSET: 0,
      SWITCHING: 0, DC_DC: 1, DISPLAY: 0, PAGE: 0, COM_REVERSE: 0, FOSC: 0b0101, DIVIDE: 0,
      DISCHARGE: 2, PRECHARGE: 2, VCOM: 0x35, START_LINE: 0
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { ALL_ON: 0, DISCHARGE: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15] }
  inverted: { REVERSE: 1 }
  flip_x: { COM_REVERSE: 1 }
  flip_y: { ADC: 1 }
  vertical: { VERTICAL: 1 }
  contrast: CONTRAST
  column: COLUMN
  row: PAGE
  scroll: START_LINE
  line_offset: OFFSET
  last_line: MUX
free: [CONTRAST, DC_DC, SWITCHING, FOSC, DIVIDE, DISCHARGE, PRECHARGE, VCOM, REVERSE, ADC, COM_REVERSE, COLUMN, PAGE]

flows:
  - flow: power_on
    source: { chip: "SH1107 pp.32, 43-44" }
    steps:
      - { command: 0xAD, optional: true }
      - { command: 0xAF, wait: 100 ms }

drive:
  - { panel_supply: internal, needs: { DC_DC: 1 }, source: { chip: SH1107 p.32 } }
  - { panel_supply: external, needs: { DC_DC: 0 }, source: { chip: SH1107 p.32 } }

errata:
  - problem: The converter needs a coil and a transistor on the board, and the bus does not show whether they are there.
    reading: The simulated glass lights either way, as the same boards do with u8g2, which leaves it on, and Adafruit's driver, which switches it off.
    source: { reconstructed: "SH1107 p.21; u8g2 u8x8_d_sh1107.c; Adafruit_SH1107.cpp" }
  - problem: The display offset is said to name the common line that shows the first line of the picture.
    reading: It is added to the common line, as on the SH1106. Glass in the middle 64 lines takes 0x60, and in the middle 80 takes 0x68.
    source: { reconstructed: "u8g2 u8x8_d_sh1107.c; Adafruit_SH1107.cpp" }
  - problem: The tables of the multiplex ratio, the offset and the start line misprint the bits of their last rows.
    reading: They are plain binary numbers of 7 bits.
    source: { chip: "SH1107 pp.30, 32, 38" }
  - problem: In vertical addressing the column stays when the page wraps.
    reading: The simulated column moves on. Generated drivers use page addressing.
    source: { chip: SH1107 p.26 }
