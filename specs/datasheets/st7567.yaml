# The chip at 1/65 duty, from the datasheet of the ST7567A.
format: 1
id: st7567
kind: chip
name: ST7567
family: monochrome

documents:
  - title: Sitronix ST7567A
    version: Ver 1.2b, 2017-05-24
    published: https://github.com/mworkfun/ST7567A_128X32DOT_LCD/blob/c304197/ST7567A_V1.2b.pdf

supply: { min: 1.7 V, max: 3.6 V, source: { chip: ST7567A p.58 } }
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ST7567A pp.57-58" } }
power_on:
  - { wait: 1 ms, source: { chip: ST7567A p.50 } }
reset: { pulse: 5 us, required: true, source: { chip: "ST7567A pp.36, 50" } }
gaps:
  - { after: reset, wait: 5 us, source: { chip: ST7567A p.50 } }
# The 65th row holds icons.
memory: { width: 132, height: 65, column_end: wrap, source: { chip: "ST7567A pp.25-26" } }

buses:
  spi:
    - { from: 3.3 V, clock: 20 MHz, modes: [0, 3], source: { chip: "ST7567A pp.19, 64" } }
    - { from: 2.8 V, clock: 10 MHz, modes: [0, 3], source: { chip: "ST7567A pp.19, 64" } }
    - { clock: 5 MHz, modes: [0, 3], source: { chip: "ST7567A pp.19, 65" } }
  i2c:
    - { addresses: [0x3C, 0x3D, 0x3E, 0x3F], clock: 400 kHz, source: { chip: "ST7567A pp.23, 67" } }

parameters_as: commands
source: { chip: ST7567A p.37 }
instructions:
  display on/off:       { code: "1010111 D" }
  set start line:       { code: "01 S[5:0]" }
  set page address:     { code: "1011 Y[3:0]", does: address }
  set column (MSB):     { code: "0001 X[7:4]", does: address }
  set column (LSB):     { code: "0000 X[3:0]", does: address }
  SEG direction:        { code: "1010000 MX" }
  inverse display:      { code: "1010011 INV" }
  all pixel on:         { code: "1010010 AP" }
  bias select:          { code: "1010001 BS" }
  read-modify-write:    { code: 0xE0, sets: { MODIFYING: 1 } }
  end:                  { code: 0xEE, sets: { MODIFYING: 0 } }
  software reset:       { code: 0xE2, does: reset, keeps: [D, INV, AP, MX, BS, BL, VB, VR, VF],
                          source: { chip: "ST7567A pp.36, 42" } }
  COM direction:        { code: "1100 MY ---" }
  power control:        { code: "00101 VB VR VF" }
  regulation ratio:     { code: "00100 RR[2:0]" }
  set EV:               { code: 0x81, parameters: ["00 EV[5:0]"] }
  set booster:          { code: 0xF8, parameters: ["0000000 BL"] }
  NOP:                  { code: 0xE3 }
  set N-line:           { code: 0x85, parameters: ["000 -----"] }
  release N-line:       { code: 0x84 }

defaults:
  - source: { chip: ST7567A p.36 }
    values: {
      D: 0, INV: 0, AP: 0, MX: 0, BS: 0, BL: 0, VB: 0, VR: 0, VF: 0, MODIFYING: 0,
      S: 0, X: 0, Y: 0, MY: 0, RR: 0b100, EV: 0b100000
      }

roles:
  display_on: { D: 1 }
  own_supply: { VB: 1, VR: 1, VF: 1 }
  working: { AP: 0 }
  inverted: { INV: 1 }
  mirror_x: { MX: 1 } # The memory must be written again after a change (p.26).
  flip_y: { MY: 1 }
  contrast: EV
  column: X
  row: Y
  scroll: S
free: [INV, BL, X, Y]

flows:
  - flow: power_on
    source: { chip: ST7567A p.50 }
    steps:
      - any_order:
          - command: "1010001 BS"
          - command: "1010000 MX"
          - command: "1100 MY ---"
          - command: "00100 RR[2:0]"
          - { command: 0x81, data: ["00 EV[5:0]"] }
      - command: "00101 VB VR VF"
      - command: 0xAF

errata:
  - problem: No datasheet of the plain ST7567 was at hand.
    reading: It is judged by the ST7567A's, less the extension commands and the reads on SPI, which are refused.
    source: { chip: ST7567A pp.37-38 }
  - problem: Reset takes from 1 us to 3 us in the table, and 5 us in the chart.
    reading: 5 us, which satisfies both.
    source: { chip: "ST7567A pp.50, 68" }
  - problem: Power control should follow reset within 5 ms, a target that depends on the panel.
    reading: It is advice against a dark flash, and is not checked.
    source: { chip: ST7567A p.50 }
