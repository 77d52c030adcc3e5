# Sitronix ST7565, version 1.0a (2002), at 1/65 duty and on its own power circuits. Most fields are
# unnamed in the datasheet.
format: 1
id: st7565
kind: chip
name: ST7565
family: monochrome

supply: # The ST7565P ends at 3.3 V, and the original starts at 4 V.
  min: 1.8 V
  max: 5.5 V
  gaps: [{ above: 3.3 V, below: 4 V }]
  source: { chip: "ST7565P p.58; ST7565 p.48" }
reset: { pulse: 0.5 us, required: true, source: { chip: "ST7565 pp.31, 36, 54" } }
gaps:
  - { after: reset, wait: 0.5 us, source: { chip: ST7565 p.54 } }
# The 65th row holds icons.
memory: { width: 132, height: 65, column_end: stop, source: { chip: ST7565 p.15 } }

buses:
  spi:
    - { clock: 2.5 MHz, modes: [0, 3], source: { chip: "ST7565 pp.13, 53" } }

parameters_as: commands
source: { chip: ST7565 p.41 }
instructions:
  display on/off:         { code: "1010111 DISPLAY" }
  display start line set: { code: "01 START_LINE[5:0]" }
  page address set:       { code: "1011 PAGE[3:0]", does: address }
  column address upper:   { code: "0001 COLUMN[7:4]", does: address }
  column address lower:   { code: "0000 COLUMN[3:0]", does: address }
  ADC select:             { code: "1010000 ADC" }
  display normal/reverse: { code: "1010011 REVERSE" }
  display all points:     { code: "1010010 ALL_ON" }
  LCD bias set:           { code: "1010001 BIAS" }
  read/modify/write:      { code: 0xE0 }
  end:                    { code: 0xEE }
  software reset:         { code: 0xE2, does: reset, source: { chip: "ST7565 pp.31, 36" },
                            keeps: [DISPLAY, REVERSE, ADC, BOOSTER, REGULATOR, FOLLOWER, BIAS, ALL_ON] }
  common output mode:     { code: "1100 COM_REVERSE ---" }
  power control set:      { code: "00101 BOOSTER REGULATOR FOLLOWER" }
  resistor ratio set:     { code: "00100 RATIO[2:0]" }
  electronic volume:      { code: 0x81, parameters: ["-- VOLUME[5:0]"], source: { chip: ST7565 pp.37-38 } }
  static indicator off:   { code: 0xAC, sets: { INDICATOR: 0 } }
  static indicator on:    { code: 0xAD, sets: { INDICATOR: 1 }, parameters: ["------ FLASHING[1:0]"],
                            source: { chip: ST7565 pp.38-39 } }
  NOP:                    { code: 0xE3 }
  booster ratio set:      { code: 0xF8, parameters: 1, source: { reconstructed: "u8g2 u8x8_d_st7565.c" } }

defaults:
  - source: { chip: ST7565 p.31 }
    values: {
      DISPLAY: 0, REVERSE: 0, ADC: 0, BOOSTER: 0, REGULATOR: 0, FOLLOWER: 0, BIAS: 0, ALL_ON: 0,
      INDICATOR: 0, FLASHING: 0, START_LINE: 0, COLUMN: 0, PAGE: 0, COM_REVERSE: 0, VOLUME: 0b100000
      }

roles:
  display_on: { DISPLAY: 1 }
  own_supply: { BOOSTER: 1, REGULATOR: 1, FOLLOWER: 1 }
  working: { ALL_ON: 0 }
  inverted: { REVERSE: 1 }
  flip_x: { ADC: 1 }
  flip_y: { COM_REVERSE: 1 }
  contrast: VOLUME
  column: COLUMN
  row: PAGE
  scroll: START_LINE
free: [REVERSE, COLUMN, PAGE]

flows:
  - flow: power_on
    source: { chip: ST7565 p.42 }
    steps:
      - any_order:
          - command: "1010001 BIAS"
          - command: "1010000 ADC"
          - command: "1100 COM_REVERSE ---"
      - any_order:
          - command: "00100 RATIO[2:0]"
          - { command: 0x81, data: ["-- VOLUME[5:0]"] }
      - command: "00101 BOOSTER REGULATOR FOLLOWER"

errata:
  - problem: This is the 4 V to 5.5 V original. Today's modules carry later variants that run at 3.3 V.
    reading: Either range of the supply passes, as the bus does not show the variant. The clock limit is the original's.
    source: { chip: "ST7565 pp.1, 48, 53" }
  - problem: F0 to FF are test commands that must not be sent.
    reading: They are refused, but for F8, which drivers for the later variants send.
    source: { chip: ST7565 pp.40-41 }
  - problem: Power control should follow reset within 5 ms, a target that depends on the panel.
    reading: It is advice against a dark flash, and is not checked.
    source: { chip: ST7565 p.42 }
