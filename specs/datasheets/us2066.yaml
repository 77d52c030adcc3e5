# Pages are those of the PDF, one above the printed numbers. Only I2C is described:
# the chip's SPI has a start byte and sends each byte in two halves.
format: 1
id: us2066
kind: chip
name: US2066
family: character

documents:
  - title: WiseChip US2066
    version: no version printed, PDF of 2011-04-15
    published: https://github.com/iggymayer/SSD1311/blob/8875cdc/US2066.pdf
  - title: Solomon Systech SSD1311
    version: Rev 1.0, 2011-01
    published: https://github.com/iggymayer/SSD1311/blob/8875cdc/SSD1311.pdf
  - title: Hitachi HD44780U (LCD-II)
    version: ADE-207-272(Z), Rev. 0.0, 1999-09
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/HD44780.pdf

supply: { min: 2.4 V, max: 5.5 V, gaps: [{ above: 3.6 V, below: 4.4 V }], source: { chip: "US2066 pp.2, 25-26, 47" } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 90%, source: { chip: "US2066 pp.46-47" } }
power_on:
  - { from: 4.4 V, wait: 1 ms, source: { chip: US2066 p.18 } }
reset: { pulse: 3 us, source: { chip: US2066 pp.17-18 } }
gaps:
  - after: reset
    before: display on/off control
    wait: 100 us
    source: { reconstructed: "US2066 pp.17-18, where VCC comes on 100 us after reset begins, and before the display" }
memory: { width: 80, source: { chip: US2066 pp.19-21 } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: US2066 p.11 }

buses:
  i2c:
    - { addresses: [0x3C, 0x3D], clock: 400 kHz, source: { chip: "US2066 pp.12, 53" } }

parameters_as: commands
source: { chip: "US2066 pp.27-32, 36" }
instructions:
  # Fundamental set
  clear display:           { when: { SD: 0 }, code: 0x01, does: clear, sets: { I/D: 1 } }
  function set:            { when: { SD: 0 }, code: "001 - N DH 0 IS", sets: { RE: 0 } }
  function set with RE:    { when: { SD: 0 }, code: "001 - N BE 1 REV", sets: { RE: 1 } }
  return home:             { when: { RE: 0, SD: 0 }, code: "0000001 -", does: home }
  entry mode set:          { when: { RE: 0, SD: 0 }, code: "000001 I/D S" }
  display on/off control:  { when: { RE: 0, SD: 0 }, code: "00001 D C B" }
  set DDRAM address:       { when: { RE: 0, SD: 0 }, code: "1 AC[6:0]", does: ddram_address }
  cursor or display shift: { when: { IS: 0, RE: 0, SD: 0 }, code: "0001 S/C R/L --", does: shift }
  set CGRAM address:       { when: { IS: 0, RE: 0, SD: 0 }, code: "01 AC[5:0]", does: cgram_address }
  scan direction:          { when: { RE: 1, SD: 0 }, code: "000001 BDC BDS" }
  extended function set:   { when: { RE: 1, SD: 0 }, code: "00001 FW B/W NW" }
  set scroll quantity:     { when: { RE: 1, SD: 0 }, code: "1 - SQ[5:0]" }
  double height:           { when: { IS: 0, RE: 1, SD: 0 }, code: "0001 UD[1:0] - DH'" }
  shift enable:            { when: { IS: 1, RE: 1, SD: 0, DH': 1 }, code: "0001 DS[3:0]" }
  scroll enable:           { when: { IS: 1, RE: 1, SD: 0, DH': 0 }, code: "0001 HS[3:0]" }
  # Extended set
  function selection A:    { when: { RE: 1, SD: 0 }, code: 0x71, parameters: ["REGULATOR[7:0]"], parameters_as: data }
  function selection B:    { when: { RE: 1, SD: 0 }, code: 0x72, parameters: ["---- ROM[1:0] OPR[1:0]"], parameters_as: data }
  OLED characterization:   { when: { RE: 1 }, code: "0111100 SD" }
  # OLED set
  set contrast control:    { when: &oled { RE: 1, SD: 1 }, code: 0x81, parameters: ["CONTRAST[7:0]"] }
  set display clock:       { when: *oled, code: 0xD5, parameters: ["FOSC[3:0] DIVIDE[3:0]"] }
  set phase length:        { when: *oled, code: 0xD9, parameters: ["PHASE2[3:0] PHASE1[3:0]"] }
  set SEG pins:            { when: *oled, code: 0xDA, parameters: ["00 SEG_SWAP SEG_ALTERNATE 0000"] }
  set VCOMH level:         { when: *oled, code: 0xDB, parameters: ["0 VCOMH[2:0] 0000"] }
  function selection C:    { when: *oled, code: 0xDC, parameters: ["VSL 00000 GPIO[1:0]"] }
  set fade out:            { when: *oled, code: 0x23, parameters: ["-- FADE[1:0] FADE_STEP[3:0]"] }

defaults:
  - source: { chip: US2066 pp.27-32 }
    values: {
      I/D: 1, S: 0, D: 0, C: 0, B: 0,
      FW: 0, B/W: 0, UD: 0b11, DH': 0, DS: 0b1111, HS: 0b1111,
      DH: 0, BE: 0, REV: 0, SQ: 0,
      REGULATOR: 0x5C, SD: 0,
      CONTRAST: 0x7F, FOSC: 0b0111, DIVIDE: 0, PHASE2: 0b0111, PHASE1: 0b1000,
      SEG_SWAP: 0, SEG_ALTERNATE: 1, VCOMH: 0b010, VSL: 0, GPIO: 0b10, FADE: 0
      }
  - source: { reconstructed: "US2066 p.17 switches the display on straight after reset" }
    values: { RE: 0, IS: 0 }

roles:
  display_on: { D: 1 }
  # DH' enables the display shift at 1, and the dot scroll at 0 (pp.28, 38).
  working: { FW: 0, DH: 0, DH': 1, REV: 0, SQ: 0, FADE: 0, B/W: 0, BE: 0, DS: 0b1111,
             VCOMH: [0, 1, 2, 3, 4], REGULATOR: [0x00, 0x5C] }
  two_lines: { N: 1 }
  more_lines: { NW: 1 }
  increment: { I/D: 1 }
  autoscroll: { S: 1 }
  cursor: { C: 1 }
  blink: { B: 1 }
  shift_display: { S/C: 1 }
  shift_right: { R/L: 1 }
  address: AC
  contrast: CONTRAST
effects: [FW, DH, REV, FADE, B/W]
follows_geometry: [N, NW]
free: [C, B, I/D, S, CONTRAST, FOSC, DIVIDE, PHASE1, PHASE2, VCOMH, FADE_STEP, GPIO]
wiring: [BDC, BDS, SEG_ALTERNATE, SEG_SWAP, ROM, OPR] # Pins may choose the last two (p.5).
roms: { st7032-0d: { ROM: 2 } } # ROM C, p.57
largest_glass: { width: 20, height: 4, source: { chip: US2066 p.2 } }

drive:
  # With 250 or 256 characters in ROM, fewer than eight glyphs are left. At 3.3 V a pin turns the
  # regulator off, whatever the instruction says.
  - { forbids: { OPR: [2, 3], ROM: 3, PHASE2: 0 }, source: &reserved { chip: "US2066 pp.24, 30-31" } }
  - { from: 4.4 V, forbids: { OPR: [2, 3], ROM: 3, PHASE2: 0 }, source: *reserved }
  - { from: 4.4 V, needs: { REGULATOR: 0x5C }, protects: true, source: { chip: "US2066 pp.4-5, 30" } }

# No chart of instructions is printed. The lines have no reset value, the text memory has none, and
# the display goes on last.
flows:
  - flow: power_on
    source: { chip: "US2066 pp.17-18, 27-28" }
    steps:
      - any_order:
          - { command: "001 - N DH 0 IS", instruction: function set }
          - { command: "00001 FW B/W NW", instruction: extended function set }
          - { command: 0x01, instruction: clear display }
      - &display { command: "000011 C B", instruction: display on/off control }
  - flow: power_on
    source: { chip: SSD1311 p.40 }
    steps:
      - { command: 0x72, instruction: function selection B, optional: true }
      - { command: 0x01, instruction: clear display }
      - *display

errata:
  - problem: The chip has a busy flag, but no execution time is given.
    reading: None is assumed, so execution times are not checked.
    source: { chip: "US2066 pp.19, 27-29" }
  - problem: No reset value is given for N, NW, BDC, BDS, ROM, OPR or DDRAM.
    reading: They are undefined until they are written. Pins may set BDC, BDS, ROM and OPR.
    source: { chip: "US2066 pp.5, 27-30, 34" }
  - problem: The reset pulse is 3 us in the power-on sequence and 2 us in the AC table.
    reading: 3 us, which satisfies both.
    source: { chip: "US2066 pp.17, 48" }
  - problem: The text on NW says that N does not matter.
    reading: N and NW together choose 1 to 4 lines, as the function set says.
    source: { chip: "US2066 pp.28, 37, 39" }
  - problem: The supply may be as low as 4.4 V, but the I2C times are rated from 4.5 V.
    reading: They are taken to hold from 4.4 V.
    source: { chip: "US2066 pp.47, 53" }
  - problem: ROM C has ≥ at F9 and ≤ at FA, where the SSD1311's has them the other way round.
    reading: The catalog's ROM has the SSD1311's order, so these two may show exchanged.
    source: { chip: "US2066 p.57; SSD1311 p.67" }
  - problem: The limit of an input is given against VDD, which is the regulator's output on a 5 V supply.
    reading: It holds against VDDIO, as the other logic levels do.
    source: { chip: US2066 pp.46-47 }
