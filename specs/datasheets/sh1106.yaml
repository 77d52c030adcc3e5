# The datasheet letters its fields A and D; here they have names.
# It forbids any command that is not in this table (p.31).
format: 1
id: sh1106
kind: chip
name: SH1106
family: monochrome

documents:
  - title: Sino Wealth SH1106
    version: V2.2, 2012-04
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/SH1106.pdf
  - title: u8g2, u8x8_d_ssd1306_128x64_noname.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2
  - title: Adafruit's Adafruit_SH1106G.cpp
    version: commit 24755bf
    published: https://github.com/adafruit/Adafruit_SH110x

supply: { min: 1.65 V, max: 3.5 V, source: { chip: SH1106 p.1 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "SH1106 pp.35-36" } }
reset: { pulse: 10 us, source: { chip: "SH1106 pp.32, 44" } }
gaps:
  - { after: reset, wait: 2 us, source: { chip: "SH1106 pp.32, 44" } }
memory: { width: 132, height: 64, column_end: stop, source: { chip: "SH1106 pp.14-15, 19" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor, to the chip's logic supply.
    buses: [i2c]
    source: { chip: SH1106 p.11 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "SH1106 pp.13, 43" } }
  spi:
    - { from: 2.4 V, clock: 4 MHz, modes: [0, 3], source: { chip: "SH1106 pp.10, 41" } }
    - { clock: 2 MHz, modes: [0, 3], source: { chip: "SH1106 pp.10, 41" } }
  spi3:
    - { from: 2.4 V, clock: 4 MHz, modes: [0, 3], source: { chip: "SH1106 pp.11, 42" } }
    - { clock: 2 MHz, modes: [0, 3], source: { chip: "SH1106 pp.11, 42" } }

parameters_as: commands
source: { chip: SH1106 pp.30-31 }
instructions:
  set lower column:       { code: "0000 COLUMN[3:0]", does: address }
  set higher column:      { code: "0001 COLUMN[7:4]", does: address }
  set pump voltage:       { code: "001100 VPP[1:0]" }
  set display start line: { code: "01 START_LINE[5:0]" }
  set contrast control:   { code: 0x81, parameters: ["CONTRAST[7:0]"] }
  set segment re-map:     { code: "1010000 ADC" }
  set entire display on:  { code: "1010010 ALL_ON" }
  set normal/reverse:     { code: "1010011 REVERSE" }
  set multiplex ratio:    { code: 0xA8, parameters: ["-- MUX[5:0]"] }
  set DC-DC off/on:       { when: { DISPLAY: 0 }, code: 0xAD, parameters: ["1000101 DC_DC"],
                            source: { chip: SH1106 p.22 } }
  display off/on:         { code: "1010111 DISPLAY" }
  set page address:       { code: "10110 PAGE[2:0]", does: address, source: { chip: SH1106 p.23 } }
  set COM scan direction: { code: "1100 COM_REVERSE ---" }
  set display offset:     { code: 0xD3, parameters: ["-- OFFSET[5:0]"] }
  set display clock:      { code: 0xD5, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set pre-charge period:  { code: 0xD9, parameters: ["DISCHARGE[3:0] PRECHARGE[3:0]"] }
  set common pads:        { code: 0xDA, parameters: ["000 COM_ALTERNATE 0010"] }
  set VCOM level:         { code: 0xDB, parameters: ["VCOM[7:0]"] }
  read-modify-write:      { code: 0xE0 }
  end:                    { code: 0xEE }
  NOP:                    { code: 0xE3 }

defaults:
  - source: { chip: "SH1106 pp.18, 30-31" }
    values: {
      COLUMN: 0, VPP: 0b10, START_LINE: 0, CONTRAST: 0x80, ADC: 0, ALL_ON: 0, REVERSE: 0, MUX: 63,
      DC_DC: 1, DISPLAY: 0, PAGE: 0, COM_REVERSE: 0, OFFSET: 0, FOSC: 0b0101, DIVIDE: 0,
      DISCHARGE: 2, PRECHARGE: 2, COM_ALTERNATE: 1, VCOM: 0x35
      }

roles:
  display_on: { DISPLAY: 1 }
  own_supply: { DC_DC: 1 }
  working:
    ALL_ON: 0
    PRECHARGE: &clocks [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
    DISCHARGE: *clocks
  inverted: { REVERSE: 1 }
  flip_x: { ADC: 1 }
  flip_y: { COM_REVERSE: 1 }
  contrast: CONTRAST
  column: COLUMN
  row: PAGE
  scroll: START_LINE
  line_offset: OFFSET
  last_line: MUX
wiring: [COM_ALTERNATE]
free: [CONTRAST, VPP, FOSC, DIVIDE, DISCHARGE, PRECHARGE, VCOM, REVERSE, ADC, COM_REVERSE, COLUMN, PAGE]

glasses:
  - width: 128
    height: 64
    needs: { COM_ALTERNATE: 1 }
    source: { reconstructed: "u8g2 u8x8_d_ssd1306_128x64_noname.c; Adafruit_SH1106G.cpp" }

flows:
  - flow: power_on
    panel_supply: internal
    source: { chip: SH1106 p.32 }
    steps:
      - { command: 0xAD, data: [0x8B] }
      - { command: 0xAF, after: 100 ms, wait: 150 ms }
  - flow: power_on
    panel_supply: external
    source: { chip: SH1106 p.33 }
    steps:
      - { command: 0xAD, data: [0x8A] }
      - { command: 0xAF, wait: 50 ms }

drive:
  - { panel_supply: external, needs: { DC_DC: 0 }, source: { chip: "SH1106 pp.22, 33" } }

errata:
  - problem: The waits around display on are called typical and recommended.
    reading: They are taken as minima, since no others are given.
    source: { chip: SH1106 p.32 }
  - problem: The example of a display offset gives 64 - 16 as 100000b.
    reading: It is 110000b.
    source: { chip: SH1106 p.24 }
