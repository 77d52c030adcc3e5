# Pages are those of RockWorks' RW1063-0A-001 datasheet, revision 0.4.
format: 1
id: rw1063
extends: hd44780
name: RW1063
datasheet: rw1063
source: { chip: "RW1063 pp.17, 29" }

buses:
  parallel: # pp.36-37 give the HD44780's times
    sync: { source: { chip: "RW1063 pp.30-31" } }
  i2c:
    addresses: [0x3C, 0x3D, 0x3E, 0x3F] # p.28
    limits: [{ max_clock: 400 kHz }] # p.40
  spi:
    modes: [3] # p.25
    limits: # p.39
      - { from: 4.5 V, max_clock: 2.08 MHz }
      - { from: 2.7 V, max_clock: 1.56 MHz }

timing: # at 540 kHz
  power_on: 50 ms # 40 ms from 4.5 V, and time for the supply to get there
  command: 18.5 us
  data: 18.5 us
  clear: 0.76 ms
  source: { chip: "RW1063 pp.17, 32" }

sequences:
  init: # it keeps both the serial chart and the parallel ones, pp.30-31
    - function_set: { font: 5x8 }
      wait: 100 us
      source: { chip: "RW1063 p.32" }
    - display_control: { display: off, cursor: off, blink: off }
      wait: 100 us
      source: { chip: "RW1063 p.32" }
    - clear: {}
      wait: 10 ms
      source: { chip: "RW1063 p.32" }
    - entry_mode: { direction: increment, shift: off }
      wait: 100 us
      source: { chip: "RW1063 p.32" }
    - display_control: { display: on }
      source: { chip: "RW1063 pp.30-31" }
