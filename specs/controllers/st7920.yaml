# Pages are those of Sitronix's ST7920 datasheet, V4.0. This is its graphic mode, on its serial bus.
# Init leaves the extended instructions selected, as every row needs one of them.
format: 1
id: st7920
name: ST7920
family: monochrome
datasheet: st7920
source: { chip: "ST7920 pp.16-18" }
supply: { min: 2.7 V, max: 5.5 V } # p.38
parameters_as: commands

buses:
  spi:
    modes: [0, 3]
    sync_byte: true # p.26
    limits: # p.43
      - { from: 4.5 V, max_clock: 2.5 MHz }
      - { from: 2.7 V, max_clock: 1.66 MHz }

timing: # at 540 kHz
  power_on: 50 ms # 40 ms, and time for the supply to get there
  command: 72 us
  data: 72 us
  clear: 1.6 ms
  source: { chip: "ST7920 pp.16-17, 34" }
reset: { low: 1 ms, wait: 6 ms, source: { reconstructed: "u8g2 u8x8_d_st7920.c" } }
memory: { width: 256, height: 64, word_rows: 32 }

instructions:
  function_set: # One write may change only one of these.
    code: 0x30
    ignored: 0x09
    fields:
      extended: { bits: 2, symbol: RE, default: off }
      display: { bits: 1, symbol: G, default: off }
  # Basic instructions
  clear: { code: 0x01, slow: true }
  entry_mode:
    code: 0x04
    fields: { increment: { bits: 1, symbol: I/D, default: on }, shift: { bits: 0, symbol: S, default: off } }
  text_control:
    code: 0x08
    fields:
      text: { bits: 2, symbol: D, default: off }
      cursor: { bits: 1, symbol: C, default: off }
      blink: { bits: 0, symbol: B, default: off }
  # Extended instructions
  scroll_select: { code: 0x02, fields: { scroll: { bits: 0, symbol: SR } } }
  scroll_address: { code: 0x40, fields: { line: { bits: 5-0 } } }
  row_address: { code: 0x80, parameters: 1, fields: { row: { bits: 5-0, in: 0 }, word: { bits: 3-0 }, marker: { bits: 7 } } }

sequences:
  recover: # the first may end an address, the second select the table, and the third hide the picture
    - function_set: { extended: on, display: off }
    - function_set
    - function_set
    - scroll_select: on
    - scroll_address: 0
    - scroll_select: off
    - function_set: { extended: off }
  init:
    - { function_set: { extended: off }, wait: 100 us, source: &flow { chip: "ST7920 p.34" } }
    - { function_set: {}, source: *flow }
    - { text_control: { text: off }, wait: 100 us, source: *flow }
    - { clear: {}, wait: 10 ms, source: *flow }
    - { entry_mode: {}, source: *flow }
    - { text_control: { text: on }, note: the text is blank }
    - function_set: { extended: on }
    - function_set: { display: on }
  display_on: [function_set: { display: on }]
  display_off: [function_set: { display: off }]

operations:
  address:
    - row_address: { row: $row, word: $word, marker: on }
