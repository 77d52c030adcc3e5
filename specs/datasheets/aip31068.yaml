# The chip's other bus, SPI with 9-bit words, is not described.
format: 1
id: aip31068
kind: chip
name: AiP31068
family: character

documents:
  - title: Wuxi I-CORE AiP31068 (AIP31068L), product specification
    version: 2012-03-A1
    published: https://github.com/ece362-purdue/proton-labs/blob/48559fe/assets/kit-components/AIP31068L.pdf

supply: { min: 2.7 V, max: 5.5 V, source: { chip: AiP31068 p.6 } }
levels:
  - { from: 4.5 V, input_high: 2.5 V, input_max: supply + 0.3 V, source: { chip: "AiP31068 pp.5-6" } }
  - { input_high: 70%, input_max: supply + 0.3 V, source: { chip: "AiP31068 pp.5-6" } }
power_on:
  - { from: 4.5 V, wait: 15 ms, source: { chip: AiP31068 p.20 } }
  - { wait: 15 ms, source: { reconstructed: "AiP31068 p.20, which counts from 4.5 V" } }
execution: { command: 39 us, data: 43 us, clear: 1.53 ms, source: { chip: AiP31068 p.18 } }
oscillator: { min: 190 kHz, typical: 270 kHz, max: 350 kHz, source: { chip: AiP31068 pp.6-7 } }
memory: { width: 80, cleared_by_reset: true, source: { chip: "AiP31068 pp.12-13, 18" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: AiP31068 p.10 }

buses:
  i2c:
    - { addresses: [0x3E], clock: 400 kHz, source: { chip: "AiP31068 pp.8, 11" } }

source: { chip: AiP31068 pp.15-18 }
instructions:
  clear display:           { code: 0x01, does: clear, sets: { I/D: 1 } }
  return home:             { code: "0000001 -", does: home }
  entry mode set:          { code: "000001 I/D SH" }
  display on/off control:  { code: "00001 D C B" }
  cursor or display shift: { code: "0001 S/C R/L --", does: shift }
  function set:            { code: "001 - N F --" }
  set CGRAM address:       { code: "01 AC[5:0]", does: cgram_address }
  set DDRAM address:       { code: "1 AC[6:0]", does: ddram_address }

defaults:
  - values: { N: 0, F: 0, D: 0, C: 0, B: 0, I/D: 1, SH: 0 }
    source: { chip: AiP31068 pp.18-19 }

roles:
  display_on: { D: 1 }
  two_lines: { N: 1 }
  tall_font: { F: 1 }
  increment: { I/D: 1 }
  autoscroll: { SH: 1 }
  cursor: { C: 1 }
  blink: { B: 1 }
  shift_display: { S/C: 1 }
  shift_right: { R/L: 1 }
  address: AC
follows_geometry: [N]

flows:
  - flow: power_on
    source: { chip: AiP31068 p.20 }
    steps:
      - { command: "001 - N F --", wait: 39 us }
      - { command: "00001 D C B", wait: 39 us }
      - { command: 0x01, wait: 1.53 ms }
      - { command: "000001 I/D SH" }

errata:
  - problem: Bit 4 of function set is DL in the instruction table, and does not matter in the chart.
    reading: It does not matter, as the chip has no parallel bus.
    source: { chip: "AiP31068 pp.16, 18, 20" }
  - problem: The chart labels F as display on and off.
    reading: F chooses the font, as in the instruction table.
    source: { chip: "AiP31068 pp.16, 20" }
  - problem: The power-on wait counts from 4.5 V, and none is given for a lower supply.
    reading: The same 15 ms is the least that any supply needs.
    source: { chip: AiP31068 p.20 }
