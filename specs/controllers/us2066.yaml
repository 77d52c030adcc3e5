# Pages are those of the PDF of WiseChip's US2066 datasheet. The SSD1311 is the same chip to a driver.
format: 1
id: us2066
extends: hd44780
name: US2066
aliases: [SSD1311]
datasheet: us2066
source: { chip: "US2066 pp.27-32" }
supply: { min: 2.4 V, max: 5.5 V, gaps: [{ above: 3.6 V, below: 4.4 V }], default: 3.3 V } # pp.2, 47
parameters_as: commands

buses:
  parallel: null
  i2c:
    addresses: [0x3C, 0x3D] # p.12
    limits: [{ max_clock: 400 kHz }] # p.53

timing:
  source: { reconstructed: "the US2066 datasheet gives no times; HD44780U pp.24-25, 45" }

reset: { low: 10 us, wait: 1 ms, source: { reconstructed: "margins over the 3 us and 100 us of US2066 pp.17-18" } }

layouts: # p.20
  - { starts: [0x00], length: 80 }
  - { starts: [0x00, 0x40], length: 40 }
  - { starts: [0x00, 0x20, 0x40], length: 20 }
  - { starts: [0x00, 0x20, 0x40, 0x60], length: 20 }

instructions:
  clear: { when: &no_oled { oled_commands: { enabled: off } } }
  home: { when: &basic { function_set: { table: basic } } }
  entry_mode: { when: *basic }
  display_control: { when: *basic }
  shift: { when: *basic }
  glyph_address: { when: *basic }
  text_address: { when: *basic }
  function_set:
    ignored: 0x10
    when: *no_oled
    fields:
      data_length: null
      font: null
      lines: { values: { 1: null, 2: null, odd: 0, even: 1 }, default: null, map: { 1: odd, 2: even, 3: odd, 4: even } }
      double_height: { bits: 2, symbol: DH, default: off }
      table: { bits: 1, symbol: RE, values: { basic: 0, extended: 1 }, default: basic }
      special_registers: { bits: 0, symbol: IS, default: off }

  # The extended table. Selecting it while the OLED table is on means leaving that one.
  oled_commands: { code: 0x78, fields: { enabled: { bits: 0, symbol: SD, default: off } } }
  scan_direction:
    code: 0x04
    when: &extended { function_set: { table: extended }, oled_commands: { enabled: off } }
    fields:
      commons: { bits: 1, symbol: BDC, values: { descending: 0, ascending: 1 } }
      segments: { bits: 0, symbol: BDS, values: { descending: 0, ascending: 1 } }
  extended_function_set:
    code: 0x08
    when: *extended
    fields:
      font_width: { bits: 2, symbol: FW, values: { 5: 0, 6: 1 }, default: 5 }
      inverting_cursor: { bits: 1, symbol: B/W, default: off }
      over_two_lines: { bits: 0, symbol: NW, follows: lines, map: { 1: off, 2: off, 3: on, 4: on } }
  shift_mode:
    code: 0x10
    ignored: 0x02
    when: *extended
    fields:
      double_height_format: { bits: 3-2, symbol: UD, default: 3 }
      shift_by: { bits: 0, symbol: DH', values: { dots: 0, cells: 1 }, default: dots, fixed: cells }
  dot_scroll: { code: 0x80, ignored: 0x40, when: *extended, fields: { dots: { bits: 5-0, symbol: SQ, default: 0 } } }
  regulator:
    code: 0x71
    parameters: 1
    parameters_as: data
    when: *extended
    fields: { regulator: { bits: 7-0, values: { off: 0x00, on: 0x5C }, default: on } }
  character_set:
    code: 0x72
    parameters: 1
    parameters_as: data
    when: *extended
    fields:
      rom: { bits: 3-2, symbol: ROM, values: { A: 0, B: 1, C: 2 } }
      rom_size: { bits: 1-0, symbol: OPR, values: { 240: 0, 248: 1, 250: 2, 256: 3 } }

  # The OLED table.
  contrast:
    code: 0x81
    parameters: 1
    when: &oled { function_set: { table: extended }, oled_commands: { enabled: on } }
    fields: { level: { bits: 7-0, default: 0x7F } }
  clock:
    code: 0xD5
    parameters: 1
    when: *oled
    fields: { frequency: { bits: 7-4, default: 7 }, divider: { bits: 3-0, default: 0 } }
  phase_length:
    code: 0xD9
    parameters: 1
    when: *oled
    fields: { phase_2: { bits: 7-4, default: 7, min: 1 }, phase_1: { bits: 3-0, default: 8 } }
  segment_pins:
    code: 0xDA
    parameters: 1
    when: *oled
    fields:
      swap_sides: { bits: 5, default: off }
      wiring: { bits: 4, values: { sequential: 0, alternative: 1 }, default: alternative }
  deselect_level: { code: 0xDB, parameters: 1, when: *oled, fields: { level: { bits: 6-4, default: 2 } } }
  vsl_and_gpio:
    code: 0xDC
    parameters: 1
    when: *oled
    fields:
      external_vsl: { bits: 7, default: off }
      gpio: { bits: 1-0, values: { unused: 0, input: 1, low: 2, high: 3 }, default: low }
  fade:
    code: 0x23
    parameters: 1
    when: *oled
    fields:
      mode: { bits: 5-4, values: { off: 0, out: 2, blink: 3 }, default: off }
      interval: { bits: 3-0 }

sequences:
  init: null # the regulator, the ROM and the segment wiring belong to the module
  recover:
    - oled_commands: off # a command that waits for its parameter takes this one
    - oled_commands: off
    - function_set: { table: basic }
    - fade: { mode: off, interval: 0 }

operations:
  contrast:
    - contrast: $level
