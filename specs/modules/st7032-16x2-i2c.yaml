format: 1
id: st7032-16x2-i2c
description: Generic ST7032 module for 3.3 V, 16x2 characters
controller: st7032
datasheet: st7032-16x2
supply: 3.3 V
geometry: { columns: 16, rows: 2 }
rom: st7032-0d

cautions:
  - The booster is on, which suits a 3.3 V supply only; at 5 V turn it off in init, and lower the contrast.
  - Contrast varies from glass to glass; if nothing shows, call set_contrast.

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SDA
  4: SCL

bus: { kind: i2c, address: 0x3E, clock: 100 kHz }

timing: # at 540 kHz; the oscillator may run at 350 kHz
  command: 18.5 us
  data: 18.5 us
  clear: 0.76 ms
  margin: 55%
  source: { chip: "ST7032 pp.20, 48" }

init: # the values of the datasheet's sample
  - function_set: { table: normal }
    source: &flow { chip: "ST7032 pp.33-34" }
  - function_set: { table: extended }
    source: *flow
  - oscillator: { bias: 1/5, frequency: 4 }
    source: *flow
  - contrast_low: 8
    source: *flow
  - power_control: { icons: on, booster: on, contrast_high: 2 }
    source: *flow
  - follower_control: { follower: on, ratio: 2 }
    wait: 200 ms
    source: *flow
  - display_control: { display: on, cursor: off, blink: off }
    source: *flow
  - clear: {}
    source: *flow
  - entry_mode: { direction: increment, shift: off }
    source: *flow
