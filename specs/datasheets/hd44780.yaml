format: 1
id: hd44780
kind: chip
name: HD44780U
family: character

documents:
  - title: Hitachi HD44780U (LCD-II)
    version: ADE-207-272(Z), Rev. 0.0, 1999-09
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/HD44780.pdf
  - title: Arduino Stack Exchange, HD44780 DDRAM addressing on the second line
    version: question 65678
    published: https://arduino.stackexchange.com/questions/65678

supply: { min: 2.7 V, max: 5.5 V, source: { chip: "HD44780U pp.49, 52" } }
levels:
  - { from: 4.5 V, input_high: 2.2 V, input_max: supply + 0.3 V, output_high: 2.4 V, source: { chip: "HD44780U pp.47, 51" } }
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 75%, source: { chip: "HD44780U pp.47-48" } }
power_on:
  - { from: 4.5 V, wait: 15 ms, source: { chip: HD44780U pp.45-46 } }
  - { wait: 40 ms, source: { chip: HD44780U pp.45-46 } }
execution: { command: 37 us, data: 37 us, clear: 1.52 ms, source: { chip: HD44780U pp.24-25 } }
oscillator: { min: 190 kHz, typical: 270 kHz, max: 350 kHz, source: { chip: "HD44780U pp.49, 52" } }
memory:
  width: 80
  cleared_by_reset: true
  source: { chip: "HD44780U pp.23, 27, 29" }
  # Text that was sent to 0x30 and 0x31 lost its characters up to 0x37.
  aliases:
    - { from: 0x28, to: 0x2F, reach: 0x40, source: &measured { reconstructed: Arduino Stack Exchange question 65678 } }
    - { from: 0x38, to: 0x3F, reach: 0x40, source: *measured }

buses:
  parallel:
    - from: 4.5 V
      cycle: 500 ns
      pulse: 230 ns
      address_setup: 40 ns
      address_hold: 10 ns
      data_setup: 80 ns
      data_hold: 10 ns
      read_delay: 160 ns
      source: { chip: HD44780U p.52 }
    - cycle: 1000 ns
      pulse: 450 ns
      address_setup: 60 ns
      address_hold: 20 ns
      data_setup: 195 ns
      data_hold: 10 ns
      read_delay: 360 ns
      source: { chip: HD44780U p.49 }

source: { chip: HD44780U pp.24-25 }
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
    source: { chip: HD44780U p.23 }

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
    buses: [parallel8]
    source: { chip: HD44780U p.45 }
    steps:
      - { command: "0011 ----", wait: 4.1 ms }
      - { command: "0011 ----", wait: 100 us }
      - { command: "0011 ----" }
      - { command: "0011 N F --" }
      - { command: 0x08 }
      - { command: 0x01 }
      - &finish
        any_order:
          - { command: "000001 I/D S" }
          - { command: "00001 1 C B", source: { reconstructed: "HD44780U pp.45-46 end with the display off" } }
  - flow: power_on
    buses: [parallel4]
    source: { chip: HD44780U p.46 }
    steps:
      - { nibble: 0x3, wait: 4.1 ms }
      - { nibble: 0x3, wait: 100 us }
      - { nibble: 0x3 }
      - { nibble: 0x2 }
      - { command: "0010 N F --" }
      - { command: 0x08 }
      - { command: 0x01 }
      - *finish

errata:
  - problem: The instruction table prints no time for clear display.
    reading: It takes as long as return home, 1.52 ms.
    source: { chip: HD44780U p.24 }
  - problem: The charts draw no wait after the third function set.
    reading: Their side note demands the execution time there.
    source: { chip: HD44780U pp.45-46 }
  - problem: The address counter moves 4 us after the busy flag clears.
    reading: The chip counts as busy for 37 us, as the table has it. The controller spec waits 41 us.
    source: { chip: HD44780U p.25 }
