# The datasheet calls every address AC; here they have names.
format: 1
id: st7920
kind: chip
name: ST7920
family: monochrome

documents:
  - title: Sitronix ST7920
    version: V4.0, 2008-08-18
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ST7920.pdf
  - title: u8g2, u8x8_d_st7920.c and u8x8_cad.c
    version: commit ab9e48b2
    published: https://github.com/olikraus/u8g2

supply: { min: 2.7 V, max: 5.5 V, source: { chip: ST7920 p.38 } }
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, source: { chip: ST7920 pp.38-39 } }
power_on: [{ wait: 40 ms, source: { chip: ST7920 p.34 } }]
reset: { pulse: 10 us, source: { chip: ST7920 p.36 } }
execution:
  command: 72 us
  data: 72 us
  clear: 1.6 ms
  home: 72 us
  in_practice: { wait: 16 us, source: { reconstructed: "u8g2 sends 16 clocks a byte at 1 MHz, with no wait" } }
  source: { chip: ST7920 pp.16-17 }
oscillator: { min: 470 kHz, typical: 540 kHz, max: 590 kHz, source: { chip: "ST7920 pp.16, 43" } }
memory: { width: 256, height: 64, word_rows: 32, source: { chip: "ST7920 pp.12, 15" } }

wiring_notes:
  serial:
    text: PSB must be low for the serial bus. The chip's select is then active high, and the clock must rest while it is low.
    buses: [spi]
    source: { chip: ST7920 p.26 }

buses:
  spi:
    - { from: 4.5 V, clock: 2.5 MHz, modes: [0, 3], sync_byte: true, source: { chip: "ST7920 pp.26, 43" } }
    - { from: 2.7 V, clock: 1666666 Hz, modes: [0, 3], sync_byte: true, source: { chip: "ST7920 pp.26, 43" } }

parameters_as: commands
source: { chip: ST7920 pp.16-17 }
instructions:
  display clear:         { when: &basic { RE: 0 }, code: 0x01, does: clear }
  return home:           { when: *basic, code: "0000001 -", does: home }
  entry mode set:        { when: *basic, code: "000001 ID S" }
  display control:       { when: *basic, code: "00001 D C B" }
  cursor or shift:       { when: *basic, code: "0001 ----" }
  function set:          { when: *basic, code: "001 DL - RE --" }
  set CGRAM address:     { when: *basic, code: "01 ------", does: cgram_address }
  set DDRAM address:     { when: *basic, code: "10 ------", does: ddram_address }
  standby:               { when: &extended { RE: 1 }, code: 0x01 }
  scroll select:         { when: *extended, code: "0000001 SR" }
  reverse:               { when: *extended, code: "000001 --" }
  extended function set: { when: *extended, code: "001 DL - RE G -" }
  set scroll address:    { when: { RE: 1, SR: 1 }, code: "01 SCROLL[5:0]" }
  set GDRAM address:     { when: *extended, code: "10 Y[5:0]", parameters: ["1000 X[3:0]"], does: address }

defaults:
  - source: { chip: ST7920 p.18 }
    values: { ID: 1, S: 0, D: 0, C: 0, B: 0, DL: 1, RE: 0, SR: 0, G: 0 }
  - source: { reconstructed: "u8g2 never sets it, and its picture is not scrolled" }
    values: { SCROLL: 0 }

roles:
  display_on: { G: 1 }
  working: { D: 1, C: 0, B: 0, ID: 1, S: 0 }
  column: X
  row: Y
  scroll: SCROLL
effects: [C, B]

flows:
  - flow: power_on
    source: { chip: ST7920 p.34 }
    steps:
      - { command: "0011 - 0 --", wait: 100 us }
      - { command: "0011 - 0 --", wait: 37 us }
      - { command: "00001 ---", wait: 100 us }
      - { command: 0x01, wait: 10 ms }
      - { command: "000001 --" }
      # The chart ends there. The graphic display takes two writes, as RE and G may not change at once.
      - { command: "00001 1--", source: &graphic { chip: "ST7920 pp.16, 24" } }
      - { command: "0011 - 1 --", source: *graphic }
      - { command: "0011 - 1 1 -", instruction: extended function set, source: *graphic }

errata:
  - problem: It prints no power-on order for the serial bus.
    reading: That of the 8-bit bus holds, as the serial bus carries whole bytes.
    source: { chip: ST7920 p.34 }
  - problem: It does not say whether D switches the graphic display too.
    reading: A picture needs both D and G. G alone hides it, as the text is blank.
    source: { chip: "ST7920 pp.16-17, 24" }
  - problem: It shows a sync byte before every byte.
    reading: One serves all the bytes after it, as in u8g2. Generated drivers send one each time.
    source: { chip: ST7920 p.26 }
