# The chip at 1/65 duty.
format: 1
id: uc1701
kind: chip
name: UC1701
family: monochrome

documents:
  - title: UltraChip UC1701x
    version: Revision 1.0, 2008-11-07
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/UC1701X.pdf

supply: { min: 1.65 V, max: 3.6 V, source: { chip: UC1701x p.38 } }
levels:
  - { input_high: 80%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "UC1701x pp.37-38" } }
power_on:
  - { wait: 5 ms, source: { chip: "UC1701x pp.33, 35" } }
reset: { pulse: 3 us, source: { chip: UC1701x p.42 } }
gaps:
  - { after: reset, wait: 6 ms, source: { chip: UC1701x p.42 } }
# The 65th row holds icons.
memory: { width: 132, height: 65, column_end: stop, source: { chip: "UC1701x pp.11, 29" } }

buses:
  spi:
    - { from: 2.5 V, clock: 33 MHz, modes: [0, 3], source: { chip: "UC1701x pp.26, 41" } }
    - { clock: 16 MHz, modes: [0, 3], source: { chip: "UC1701x pp.26, 41" } }

parameters_as: commands
source: { chip: UC1701x p.12 }
instructions:
  set column address LSB:   { code: "0000 CA[3:0]", does: address }
  set column address MSB:   { code: "0001 CA[7:4]", does: address }
  set power control:        { code: "00101 BOOST REGULATOR FOLLOWER" }
  set scroll line:          { code: "01 SL[5:0]" }
  set page address:         { code: "1011 PA[3:0]", does: address }
  set resistor ratio:       { code: "00100 RATIO[2:0]" }
  set electronic volume:    { code: 0x81, parameters: ["00 PM[5:0]"] }
  set all-pixel-on:         { code: "1010010 APO" }
  set inverse display:      { code: "1010011 PXV" }
  set display enable:       { code: "1010111 DE" }
  set SEG direction:        { code: "1010000 MX" }
  set COM direction:        { code: "1100 MY ---" }
  system reset:             { code: 0xE2, does: reset, source: { chip: UC1701x p.31 },
                              keeps: [DE, PXV, APO, MX, BR, BOOST, REGULATOR, FOLLOWER] }
  NOP:                      { code: 0xE3 }
  set LCD bias ratio:       { code: "1010001 BR" }
  set cursor update mode:   { code: 0xE0, sets: { CUM: 1 } }
  reset cursor update mode: { code: 0xEE, sets: { CUM: 0 } }
  set static indicator off: { code: 0xAC }
  set static indicator on:  { code: 0xAD, parameters: 1 }
  set booster ratio:        { code: 0xF8, parameters: ["000000 --"] }
  set advanced control 0:   { code: 0xFA, parameters: ["TC 00100 WA[1:0]"] }

defaults:
  - source: { chip: "UC1701x pp.10-12" }
    values: {
      SL: 0, CA: 0, PA: 0, BR: 0, PM: 0x20, BOOST: 0, REGULATOR: 0, FOLLOWER: 0, RATIO: 0b100,
      CUM: 0, PXV: 0, APO: 0, DE: 0, MX: 0, MY: 0, TC: 1, WA: 0
      }

roles:
  display_on: { DE: 1 }
  own_supply: { BOOST: 1, REGULATOR: 1, FOLLOWER: 1 }
  working: { APO: 0 }
  inverted: { PXV: 1 }
  mirror_x: { MX: 1 }
  flip_y: { MY: 1 }
  contrast: PM
  column: CA
  row: PA
  scroll: SL
free: [PXV, MX, MY, BR, RATIO, TC, CA, PA]

limits:
  - at_most: { RATIO: 4 }
    protects: false
    reason: with more, the highest contrast takes VLCD above its 11.5 V
    source: { chip: "UC1701x pp.19, 38" }

flows:
  - flow: power_on
    source: { chip: "UC1701x pp.33, 35" }
    steps:
      - { command: "1010001 BR", optional: true }
      - { command: 0x81, data: ["00 PM[5:0]"] }
      - { command: 0xAF }

errata:
  - problem: MX acts on the picture at once by one page, and only on later data by another.
    reading: Only on later data, so a driver must set it before it draws.
    source: { chip: "UC1701x pp.15, 29" }
  - problem: The text asks for 5 ms to 10 ms before the first command. The chart adds 120 ms to read an MTP memory.
    reading: The 6 ms of the timing table is checked. The controller spec waits as the chart does.
    source: { chip: "UC1701x pp.33, 42" }
  - problem: System reset restores every register by one page, and only some by another.
    reading: Only some, as the table has it.
    source: { chip: "UC1701x pp.15, 31" }
