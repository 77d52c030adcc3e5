# Only the character mode on the 6800-style bus is described. The chip's serial frames have 10 bits.
format: 1
id: ws0010
kind: chip
name: WS0010
family: character

documents:
  - title: Winstar WS0010
    version: Version A, 2011-05-30
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/WS0010.pdf
  - title: Winstar WEH001602
    version: Version 0, 2010-04-20
    published: https://github.com/rm-hull/luma.oled/blob/4f73ee3/doc/tech-spec/WEH001602.pdf
  - title: luma.oled
    version: commit 4f73ee3
    published: https://github.com/rm-hull/luma.oled

supply: { min: 3 V, max: 5.3 V, source: { chip: WS0010 p.41 } }
levels:
  - { input_high: 90%, input_max: supply, output_high: 80%, source: { module: "WEH001602 pp.6-7" } }
power_on:
  - { wait: 500 ms, source: { chip: WS0010 pp.21-22 } }
execution: { command: 0 us, data: 0 us, home: 0 us, clear: 6.2 ms, source: { chip: WS0010 p.24 } }
memory: { width: 128, cleared_by_reset: true, source: { chip: "WS0010 pp.4-5, 18" } }

buses:
  parallel:
    - cycle: 500 ns
      pulse: 250 ns
      address_setup: 20 ns
      address_hold: 0 ns
      data_setup: 40 ns
      data_hold: 20 ns
      read_delay: 180 ns
      sync_zeros: 5
      source: { chip: "WS0010 pp.41, 43" }

source: { chip: WS0010 p.24 }
instructions:
  synchronization:         { code: 0x00, source: { chip: WS0010 p.43 } }
  clear display:           { code: 0x01, does: clear, sets: { I/D: 1 } }
  return home:             { code: "0000001 -", does: home, source: { chip: WS0010 p.26 } }
  entry mode set:          { code: "000001 I/D S" }
  display control:         { code: "00001 D C B" }
  cursor or display shift: { code: "0001 S/C R/L 00", does: shift }
  mode and power:          { code: "0001 G/C PWR 11" }
  function set:            { code: "001 DL N F FT[1:0]" }
  set CGRAM address:       { code: "01 AC[5:0]", does: cgram_address }
  set DDRAM address:       { code: "1 AC[6:0]", does: ddram_address }

defaults:
  - values: { DL: 1, N: 0, F: 0, FT: 0, D: 0, C: 0, B: 0, I/D: 0, S: 0, G/C: 0, PWR: 1 }
    source: { chip: "WS0010 pp.18, 31" }

roles:
  display_on: { D: 1 }
  own_supply: { PWR: 1 }
  working: { G/C: 0 }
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
roms: { a00: { FT: 0 } } # The English and Japanese table holds all of that ROM, at the same codes (p.7).

flows:
  - flow: power_on
    buses: [parallel8]
    source: { chip: WS0010 p.21 }
    steps:
      - { command: "0011 N F FT[1:0]" }
      - { command: "00001 D C B" }
      - { command: 0x01 }
      - { command: 0x02 }
      - { command: "000001 I/D S" }
  - flow: power_on
    buses: [parallel4]
    source: { chip: WS0010 p.22 }
    steps:
      - { nibble: 0x2 }
      - { command: "0010 N F FT[1:0]" }
      - { command: "00001 D C B" }
      - { command: 0x01 }
      - { command: 0x02 }
      - { command: "000001 I/D S" }

errata:
  - problem: After reset the converter is off by one item of a list, and on by another.
    reading: It is on, as the charts light the display without it. The controller spec switches it on all the same.
    source: { chip: "WS0010 pp.18, 21-22" }
  - problem: A line has 64 cells in the address maps, and 40 in the text on two instructions.
    reading: 64, as the memory holds 128.
    source: { chip: "WS0010 pp.4-5, 19, 30, 32" }
  - problem: A function set must come first, and with the display off. The procedure to resynchronise repeats it at any time.
    reading: It is taken at any time.
    source: { chip: "WS0010 pp.31, 43" }
  - problem: Every instruction but clear takes no time in the table, while the charts poll the busy flag.
    reading: The table is checked. The controller spec waits 50 us, and after home as long as after clear.
    source: { chip: "WS0010 pp.21-24" }
