# Pages are those of Hitachi's HD44780U datasheet, ADE-207-272(Z).
format: 1
id: hd44780
name: HD44780
aliases: [KS0066, SPLC780D, ST7066U]
family: character
datasheet: hd44780
source: { chip: "HD44780U pp.23-25" }
supply: { min: 2.7 V, max: 5.5 V }

buses:
  parallel:
    limits: # pp.49, 52
      - { from: 4.5 V, setup: 40 ns, pulse: 230 ns, hold: 10 ns, cycle: 500 ns }
      - { from: 2.7 V, setup: 60 ns, pulse: 450 ns, hold: 20 ns, cycle: 1000 ns }
    busy_flag: 7
    sync:
      wide: 0x30
      narrow: 0x20
      first_wait: 4.1 ms
      second_wait: 100 us
      source: { chip: "HD44780U pp.45-46" }

timing: # at 270 kHz
  power_on: 50 ms # 40 ms from 2.7 V, and time for the supply to get there
  command: 37 us
  data: 41 us # the address counter moves 4 us after the write ends
  clear: 1.52 ms
  source: { chip: "HD44780U pp.24-25, 45" }

layouts: # pp.27, 29
  - { starts: [0x00], length: 80 }
  - { starts: [0x00, 0x40], length: 40, runs_on: true }

instructions:
  clear: { code: 0x01, slow: true }
  home: { code: 0x02, ignored: 0x01, slow: true }
  entry_mode:
    code: 0x04
    fields:
      direction: { bits: 1, symbol: I/D, values: { decrement: 0, increment: 1 }, default: increment }
      shift: { bits: 0, symbol: S, default: off }
  display_control:
    code: 0x08
    fields:
      display: { bits: 2, symbol: D, default: off }
      cursor: { bits: 1, symbol: C, default: off }
      blink: { bits: 0, symbol: B, default: off }
  shift:
    code: 0x10
    ignored: 0x03
    fields:
      target: { bits: 3, symbol: S/C, values: { cursor: 0, display: 1 } }
      direction: { bits: 2, symbol: R/L, values: { left: 0, right: 1 } }
  function_set:
    code: 0x20
    ignored: 0x03
    fields:
      data_length: { bits: 4, symbol: DL, values: { 4: 0, 8: 1 }, default: 8, follows: bus_width }
      lines: { bits: 3, symbol: N, values: { 1: 0, 2: 1 }, default: 1, follows: lines }
      font: { bits: 2, symbol: F, values: { 5x8: 0, 5x10: 1 }, default: 5x8 }
  glyph_address: { code: 0x40, fields: { address: { bits: 5-0, symbol: ACG } } }
  text_address: { code: 0x80, fields: { address: { bits: 6-0, symbol: ADD } } }

sequences:
  init:
    - function_set: { font: 5x8 }
      source: { chip: "HD44780U pp.45-46" }
    - display_control: { display: off, cursor: off, blink: off }
      source: { chip: "HD44780U pp.45-46" }
    - clear: {}
      source: { chip: "HD44780U pp.45-46" }
    - entry_mode: { direction: increment, shift: off }
      source: { chip: "HD44780U pp.45-46" }
    - display_control: { display: on }
      source: { chip: "HD44780U p.24" }
