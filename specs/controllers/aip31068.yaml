# Pages are those of I-CORE's AiP31068 datasheet, version 2012-03-A1.
format: 1
id: aip31068
extends: hd44780
name: AiP31068
datasheet: aip31068
source: { chip: "AiP31068 pp.18-19" }

buses:
  parallel: null
  i2c:
    addresses: [0x3E] # p.11
    limits: [{ max_clock: 400 kHz }] # p.8

timing: # at 270 kHz
  power_on: 50 ms # the chart asks for 15 ms from a stable supply
  command: 39 us
  data: 43 us
  clear: 1.53 ms
  source: { chip: "AiP31068 pp.18, 20" }

instructions:
  function_set: { ignored: 0x13, fields: { data_length: null } }

sequences:
  init:
    - function_set: { font: 5x8 }
      source: { chip: "AiP31068 p.20" }
    - display_control: { display: on, cursor: off, blink: off }
      source: { chip: "AiP31068 p.20" }
    - clear: {}
      source: { chip: "AiP31068 p.20" }
    - entry_mode: { direction: increment, shift: off }
      source: { chip: "AiP31068 p.20" }
