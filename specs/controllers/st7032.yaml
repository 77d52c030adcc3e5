# Pages are those of Sitronix's ST7032 datasheet, V1.4, in extension mode.
format: 1
id: st7032
extends: hd44780
name: ST7032
datasheet: st7032
source: { chip: "ST7032 pp.20, 28" }
supply: { default: 3.3 V } # a board with the booster takes 3.5 V at most (p.41)

buses:
  parallel: null
  i2c:
    addresses: [0x3E] # p.13
    limits: [{ max_clock: 400 kHz }] # p.46
  spi:
    modes: [3, 0]
    limits: # p.45: half a period must cover the clock's low time
      - { from: 4.5 V, max_clock: 4.16 MHz }
      - { from: 2.7 V, max_clock: 3.12 MHz }

timing: # at 380 kHz
  power_on: 50 ms # 40 ms from a stable supply
  command: 26.3 us
  data: 26.3 us
  clear: 1.08 ms
  source: { chip: "ST7032 pp.20, 33" }

reset: { low: 1 ms, wait: 40 ms, source: { reconstructed: "a margin over the 100 us of ST7032 p.47; the sample code of ST7032 p.34" } }

instructions:
  function_set:
    ignored: 0x00
    fields:
      font: { symbol: DH, values: { 5x10: null, 5x16: 1 } }
      table: { bits: 0, symbol: IS, values: { normal: 0, extended: 1 }, default: normal }
  shift: { when: &normal { function_set: { table: normal } } }
  glyph_address: { when: *normal }
  oscillator:
    code: 0x10
    when: &extended { function_set: { table: extended } }
    fields:
      bias: { bits: 3, symbol: BS, values: { 1/5: 0, 1/4: 1 }, default: 1/5 }
      frequency: { bits: 2-0, symbol: F, default: 4 }
  icon_address: { code: 0x40, when: *extended, fields: { address: { bits: 3-0 } } }
  power_control:
    code: 0x50
    when: *extended
    fields:
      icons: { bits: 3, symbol: Ion, default: off }
      booster: { bits: 2, symbol: Bon, default: off, follows: panel_supply, map: { external: off } }
      contrast_high: { bits: 1-0, symbol: C5-4, default: 2 }
  follower_control:
    code: 0x60
    when: *extended
    fields:
      follower: { bits: 3, symbol: Fon, default: off }
      ratio: { bits: 2-0, symbol: Rab, default: 2 }
  contrast_low: { code: 0x70, when: *extended, fields: { level: { bits: 3-0, symbol: C3-0, default: 0 } } }

sequences:
  init: null # bias, booster and contrast belong to the glass and the supply

operations:
  contrast:
    - contrast_low: "$level[3:0]"
    - power_control: { contrast_high: "$level[5:4]" }
