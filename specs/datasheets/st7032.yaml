# The chip in extension mode (EXT low) and on its own voltage follower.
format: 1
id: st7032
kind: chip
name: ST7032
family: character

documents:
  - title: Sitronix ST7032
    version: V1.4, 2008-08-18
    published: https://github.com/The-Freetinker/edice/blob/ebbe912/datasheets/ST7032.pdf

supply: { min: 2.7 V, max: 5.5 V, source: { chip: ST7032 pp.48-49 } }
levels:
  - { from: 4.5 V, input_high: 2.7 V, input_max: supply + 0.3 V, output_high: 3.8 V, source: { chip: "ST7032 pp.48-49" } }
  - { input_high: 1.9 V, input_max: supply + 0.3 V, output_high: 75%, source: { chip: "ST7032 p.48" } }
power_on:
  - { wait: 40 ms, source: { chip: "ST7032 pp.28-29, 33" } }
reset: { pulse: 100 us, source: { chip: ST7032 p.47 } }
gaps:
  - { after: reset, wait: 40 ms, source: { reconstructed: "the sample code of ST7032 pp.30, 32, 34" } }
execution: { command: 18.5 us, data: 18.5 us, clear: 0.76 ms, source: { chip: ST7032 p.20 } }
oscillator: { min: 350 kHz, typical: 540 kHz, max: 1100 kHz, source: { chip: ST7032 pp.48-49 } }
memory: { width: 80, cleared_by_reset: true, source: { chip: "ST7032 pp.14-15, 28" } }

wiring_notes:
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { chip: ST7032 p.10 }

buses:
  parallel:
    - { from: 4.5 V, cycle: 280 ns, pulse: 120 ns, address_setup: 20 ns, address_hold: 20 ns,
        data_setup: 80 ns, data_hold: 20 ns, read_delay: 400 ns, source: { chip: ST7032 p.44 } }
    - { cycle: 400 ns, pulse: 200 ns, address_setup: 20 ns, address_hold: 20 ns,
        data_setup: 100 ns, data_hold: 40 ns, read_delay: 500 ns, source: { chip: ST7032 p.44 } }
  i2c:
    - { addresses: [0x3E], clock: 400 kHz, source: { chip: "ST7032 pp.13, 46" } }
  spi:
    - { from: 4.5 V, clock: 4166666 Hz, modes: [0, 3], source: { chip: "ST7032 pp.34, 45" } }
    - { clock: 3125000 Hz, modes: [0, 3], source: { chip: "ST7032 pp.34, 45" } }

source: { chip: ST7032 pp.20-27 }
instructions:
  clear display:           { code: 0x01, does: clear, sets: { I/D: 1 } }
  return home:             { code: "0000001 -", does: home }
  entry mode set:          { code: "000001 I/D S" }
  display on/off:          { code: "00001 D C B" }
  function set:            { code: "001 DL N DH 0 IS" }
  set DDRAM address:       { code: "1 AC[6:0]", does: ddram_address }
  cursor or display shift: { when: { IS: 0 }, code: "0001 S/C R/L --", does: shift }
  set CGRAM address:       { when: { IS: 0 }, code: "01 AC[5:0]", does: cgram_address }
  internal OSC frequency:  { when: { IS: 1 }, code: "0001 BS F[2:0]" }
  set ICON address:        { when: { IS: 1 }, code: "0100 AC[3:0]", does: icon_address }
  power/ICON control:      { when: { IS: 1 }, code: "0101 Ion Bon CONTRAST[5:4]" }
  follower control:        { when: { IS: 1 }, code: "0110 Fon Rab[2:0]" }
  contrast set:            { when: { IS: 1 }, code: "0111 CONTRAST[3:0]" }

defaults:
  - source: { chip: ST7032 p.28 }
    values: {
      DL: 1, N: 0, DH: 0, IS: 0,
      D: 0, C: 0, B: 0,
      I/D: 1, S: 0,
      BS: 0, F: 0b100,
      Ion: 0, Bon: 0, CONTRAST: 0b100000,
      Fon: 0, Rab: 0b010
      }

roles:
  display_on: { D: 1 }
  own_supply: { Fon: 1 }
  working: { DH: 0 }
  eight_bit: { DL: 1 }
  two_lines: { N: 1 }
  increment: { I/D: 1 }
  autoscroll: { S: 1 }
  cursor: { C: 1 }
  blink: { B: 1 }
  shift_display: { S/C: 1 }
  shift_right: { R/L: 1 }
  address: AC
  contrast: CONTRAST
effects: [DH]
follows_geometry: [N]
largest_glass: { width: 16, height: 2, source: { chip: ST7032 p.1 } }

limits:
  - above: 3.5 V
    at_most: { Bon: 0 }
    reason: the booster takes 3.5 V at most
    source: { chip: ST7032 p.41 }

flows:
  - flow: power_on
    buses: [i2c, spi, parallel8]
    source: { chip: "ST7032 pp.29, 33" }
    steps:
      - { command: "0011 N DH 0 IS", wait: 26.3 us }
      - { command: "0011 N DH 0 IS", wait: 26.3 us }
      - &oscillator { command: "0001 BS F[2:0]", instruction: internal OSC frequency, wait: 26.3 us }
      - &contrast { command: "0111 CONTRAST[3:0]", instruction: contrast set, wait: 26.3 us }
      - &power { command: "0101 Ion Bon CONTRAST[5:4]", instruction: power/ICON control, wait: 26.3 us }
      - &follower { command: "0110 Fon Rab[2:0]", instruction: follower control, wait: 200 ms }
      - &display { command: "00001 D C B", wait: 26.3 us }
  - flow: power_on
    buses: [parallel4]
    source: { chip: ST7032 p.31 }
    steps:
      - { nibble: 0x3, wait: 1.6 ms }
      - { nibble: 0x3, wait: 26.3 us }
      - { nibble: 0x3, wait: 26.3 us }
      - { nibble: 0x2, wait: 26.3 us }
      - { command: "0010 N DH 0 IS", wait: 26.3 us }
      - *oscillator
      - *contrast
      - *power
      - *follower
      - *display

errata:
  - problem: The serial clock period is 200 ns (100 ns from 4.5 V), but its low time is 160 ns (120 ns).
    reading: An SPI clock is low for half its period, so the low time sets the limit.
    source: { chip: ST7032 p.45 }
  - problem: Execution times are listed down to 380 kHz, but the oscillator may run at 350 kHz.
    reading: The times scale, so the slowest chip takes 28.6 us and 1.18 ms.
    source: { chip: "ST7032 pp.20, 48" }
  - problem: The ST7032-0D is listed with OPR1 and OPR2 high, which leaves no room for glyphs.
    reading: Eight glyphs are assumed. A module that is strapped as listed shows none.
    source: { reconstructed: "ST7032 pp.7, 62-63" }
