# Pages are those of Winstar's WS0010 specification, version A. Only its character mode on the
# 6800-style bus is described.
format: 1
id: ws0010
extends: hd44780
name: WS0010
datasheet: ws0010
source: { chip: "WS0010 pp.18, 24" }
supply: { min: 3 V, max: 5.3 V } # p.41

buses:
  parallel:
    limits: [{ setup: 20 ns, pulse: 250 ns, hold: 20 ns, cycle: 500 ns }] # p.41
    sync: { zeros: 5, first_wait: null, second_wait: null, source: { chip: "WS0010 p.43" } }

timing:
  power_on: 500 ms
  command: 50 us
  data: 50 us
  clear: 6.2 ms
  source: { reconstructed: "WS0010 pp.21-24, with the 50 us of luma.oled where those give 0" }

layouts: # p.5. The mode with one line is left out: its 128 cells are more than the C driver counts.
  - { starts: [0x00, 0x40], length: 64 }

instructions:
  entry_mode: { fields: { direction: { default: decrement } } }
  shift: { ignored: null }
  mode:
    code: 0x13
    fields:
      graphic: { bits: 3, symbol: G/C, default: off, fixed: off }
      converter: { bits: 2, symbol: PWR, follows: panel_supply, map: { external: off } }
  function_set:
    ignored: null
    fields:
      font_table: { bits: 1-0, symbol: FT, values: { japanese: 0, western_1: 1, russian: 2, western_2: 3 }, default: japanese }

sequences:
  init:
    - { function_set: { font: 5x8, font_table: japanese }, source: &flow { chip: "WS0010 pp.21-22" } }
    - { display_control: { display: off, cursor: off, blink: off }, source: *flow }
    - { mode: { converter: on }, source: { chip: "WS0010 p.30" } }
    - { clear: {}, source: *flow }
    - { home: {}, source: *flow }
    - { entry_mode: { direction: increment, shift: off }, source: *flow }
    - { display_control: { display: on }, source: { chip: "WS0010 p.28" } }
