# The chip at 1/65 duty. Most fields are unnamed in the datasheet.
format: 1
id: st7565
kind: chip
name: ST7565
family: monochrome

documents:
  - title: Sitronix ST7565
    version: Ver 1.0a, 2002-06-24
    published: https://github.com/rm-hull/luma.lcd/blob/beb04ad/doc/tech-spec/ST7565.pdf
  - title: Sitronix ST7565P
    version: Ver 2.1b, 2009-09-14
    published: https://github.com/652626737/ST7565P_Parallel/tree/4aefc9e/Documen

supply: # The ST7565P ends at 3.3 V, and the original starts at 4 V.
  min: 1.8 V
  max: 5.5 V
  gaps: [{ above: 3.3 V, below: 4 V }]
  source: { chip: "ST7565P p.58; ST7565 p.48" }
levels:
  - { from: 4 V, input_high: 80%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ST7565 pp.47-48" } }
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ST7565P pp.57-58" } }
reset: { pulse: 3 us, required: true, source: { chip: "ST7565 pp.31, 36; ST7565P p.67" } }
gaps:
  - { after: reset, wait: 3 us, source: { chip: ST7565P p.67 } }
# The 65th row holds icons.
memory: { width: 132, height: 65, column_end: stop, source: { chip: ST7565 p.15 } }

buses:
  spi:
    - { from: 4 V, clock: 2.5 MHz, modes: [0, 3], source: { chip: "ST7565 pp.13, 53" } }
    - { from: 3.3 V, clock: 20 MHz, modes: [0, 3], source: { chip: ST7565P p.65 } }
    - { from: 2.7 V, clock: 10 MHz, modes: [0, 3], source: { chip: ST7565P p.65 } }
    - { clock: 5 MHz, modes: [0, 3], source: { chip: ST7565P p.66 } }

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
  read/modify/write:      { code: 0xE0, sets: { MODIFYING: 1 } }
  end:                    { code: 0xEE, sets: { MODIFYING: 0 } }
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
  booster ratio set:      { code: 0xF8, parameters: 1, source: { chip: ST7565P p.49 } }

defaults:
  - source: { chip: ST7565 p.31 }
    values: {
      DISPLAY: 0, REVERSE: 0, ADC: 0, BOOSTER: 0, REGULATOR: 0, FOLLOWER: 0, BIAS: 0, ALL_ON: 0,
      INDICATOR: 0, FLASHING: 0, START_LINE: 0, COLUMN: 0, PAGE: 0, COM_REVERSE: 0, VOLUME: 0b100000,
      MODIFYING: 0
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
  - problem: The table of the original's supply gives 4 V to 5.5 V, under a heading of 3 V ± 10%.
    reading: 4 V to 5.5 V. A module for 3.3 V or less is taken to carry the ST7565P, and has its clock limits.
    source: { chip: "ST7565 pp.2, 48; ST7565P p.58" }
  - problem: The original's serial times are rated from 4.5 V only.
    reading: They are taken to hold from 4 V.
    source: { chip: ST7565 p.53 }
  - problem: Reset takes from 0.5 us to 3 us, by variant and supply.
    reading: 3 us, which satisfies all.
    source: { chip: "ST7565 p.54; ST7565P p.67" }
  - problem: F0 to FF are test commands that must not be sent.
    reading: They are refused, but for F8, which sets the booster of the ST7565P.
    source: { chip: ST7565 pp.40-41 }
  - problem: Power control should follow reset within 5 ms, a target that depends on the panel.
    reading: It is advice against a dark flash, and is not checked.
    source: { chip: ST7565 p.42 }
