format: 1
id: rw1063
kind: chip
name: RW1063
family: character

documents:
  - title: RockWorks RW1063-0A-001
    version: Rev. 0.4, 2013-11-26
    published: https://github.com/javagoza/lcdrw1063/blob/bdaa252/docs/RW1063.pdf

supply: { min: 2.7 V, max: 5.5 V, source: { chip: RW1063 pp.41-42 } }
levels:
  - { from: 4.5 V, input_high: 2.5 V, input_max: supply + 0.3 V, output_high: 3.9 V, source: { chip: "RW1063 pp.41-42" } }
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 75%, source: { chip: "RW1063 p.41" } }
power_on:
  - { from: 4.5 V, wait: 40 ms, source: { chip: RW1063 pp.30-32 } }
  - { wait: 40 ms, source: { reconstructed: "RW1063 pp.30-32, which count from 4.5 V" } }
execution: { command: 18.5 us, data: 18.5 us, clear: 0.76 ms, source: { chip: RW1063 p.17 } }
oscillator: { min: 380 kHz, typical: 540 kHz, max: 700 kHz, source: { chip: RW1063 pp.36-37 } }
memory: { width: 80, cleared_by_reset: true, source: { chip: "RW1063 pp.19-20, 29" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: RW1063 p.26 }

buses:
  parallel:
    - from: 4.5 V
      cycle: 500 ns
      pulse: 230 ns
      address_setup: 40 ns
      address_hold: 10 ns
      data_setup: 80 ns
      data_hold: 10 ns
      read_delay: 120 ns
      source: { chip: RW1063 p.37 }
    - cycle: 1000 ns
      pulse: 450 ns
      address_setup: 60 ns
      address_hold: 20 ns
      data_setup: 195 ns
      data_hold: 10 ns
      read_delay: 360 ns
      source: { chip: RW1063 p.36 }
  i2c:
    - addresses: [0x3C, 0x3D, 0x3E, 0x3F]
      clock: 400 kHz
      requires: { DL: 1 }
      source: { chip: "RW1063 pp.20, 28, 40" }
  spi: # Clock periods of 480 ns and 640 ns.
    - { from: 4.5 V, clock: 2083333 Hz, modes: [3], requires: { DL: 1 }, source: { chip: "RW1063 pp.20, 25, 39" } }
    - { clock: 1562500 Hz, modes: [3], requires: { DL: 1 }, source: { chip: "RW1063 pp.20, 25, 39" } }

source: { chip: RW1063 pp.17-21 }
instructions:
  clear display:           { code: 0x01, does: clear, sets: { I/D: 1 } }
  return home:             { code: "0000001 -", does: home }
  entry mode set:          { code: "000001 I/D S" }
  display control:         { code: "00001 D C B" }
  cursor or display shift: { code: "0001 S/C R/L --", does: shift }
  function set:            { code: "001 DL N F --" }
  set CGRAM address:       { code: "01 AC[5:0]", does: cgram_address }
  set DDRAM address:       { code: "1 AC[6:0]", does: ddram_address }

defaults:
  - values: { DL: 1, N: 0, F: 0, D: 0, C: 0, B: 0, I/D: 1, S: 0 }
    source: { chip: RW1063 p.29 }

roles:
  display_on: { D: 1 }
  eight_bit: { DL: 1 }
  two_lines: { N: 1 }
  tall_font: { F: 1 }
  increment: { I/D: 1 }
  autoscroll: { S: 1 }
  cursor: { C: 1 }
  blink: { B: 1 }
  shift_display: { S/C: 1 }
  shift_right: { R/L: 1 }
  address: AC
follows_geometry: [N]

flows:
  - flow: power_on
    buses: [i2c, spi]
    source: { chip: RW1063 p.32 }
    steps:
      - { command: "0011 N F --", wait: 100 us }
      - { command: "00001 D C B", wait: 100 us }
      - { command: 0x01, wait: 10 ms }
      - { command: "000001 I/D S", wait: 100 us }
  - flow: power_on
    buses: [parallel8]
    source: { chip: RW1063 pp.30-31 }
    steps:
      - { command: "0011 ----", wait: 4.1 ms }
      - { command: "0011 ----", wait: 100 us }
      - { command: "0011 ----" }
      - { command: "0011 N F --" }
      - { command: 0x08 }
      - { command: 0x01 }
      - { command: "000001 I/D S" }
      - { command: "00001 D C B" }
  - flow: power_on
    buses: [parallel4]
    source: { chip: RW1063 pp.30-31 }
    steps:
      - { nibble: 0x3, wait: 4.1 ms }
      - { nibble: 0x3, wait: 100 us }
      - { nibble: 0x3 }
      - { nibble: 0x2 }
      - { command: "0010 N F --" }
      - { command: 0x08 }
      - { command: 0x01 }
      - { command: "000001 I/D S" }
      - { command: "00001 D C B" }
