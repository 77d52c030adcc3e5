# Pages are those of Sitronix's ST7565 datasheet, version 1.0a. It covers the original 5 V part;
# the later ST7565P runs on 3.3 V, adds a booster ratio (its p.49) and drops the static indicator.
format: 1
id: st7565
name: ST7565
family: monochrome
datasheet: st7565
source: { chip: "ST7565 pp.31, 41" }
# 4 V to 5.5 V for the original (p.48). The ST7565P takes 1.8 V to 3.3 V, and 3.6 V at most (its pp.57-58).
supply: { min: 1.8 V, max: 5.5 V, gaps: [{ above: 3.3 V, below: 4 V }], default: 3.3 V }
parameters_as: commands

buses:
  spi:
    modes: [3, 0]
    limits: # p.53, and ST7565P pp.65-66
      - { from: 4 V, max_clock: 2.5 MHz }
      - { from: 3.3 V, max_clock: 20 MHz }
      - { from: 2.7 V, max_clock: 10 MHz }
      - { from: 1.8 V, max_clock: 5 MHz }

timing: { power_on: 0 ms, source: { reconstructed: "ST7565 p.42, which asks only for a stable supply" } }
reset: { low: 10 ms, wait: 10 us, required: true, source: { reconstructed: "margins over ST7565 pp.42, 54 and ST7565P p.67" } }
memory: { width: 132, height: 64 }

instructions:
  column_low: { code: 0x00, fields: { column: { bits: 3-0 } } }
  column_high: { code: 0x10, fields: { column: { bits: 3-0 } } }
  resistor_ratio: { code: 0x20, fields: { ratio: { bits: 2-0 } } }
  power_control:
    code: 0x28
    fields:
      booster: { bits: 2, default: off, follows: panel_supply, map: { external: off } }
      regulator: { bits: 1, default: off }
      follower: { bits: 0, default: off }
  start_line: { code: 0x40, fields: { line: { bits: 5-0, default: 0, follows: line_offset, overridable: true } } }
  contrast: { code: 0x81, parameters: 1, fields: { level: { bits: 5-0, default: 0x20 } } }
  segment_remap: { code: 0xA0, fields: { reversed: { bits: 0, symbol: ADC, default: off, follows: mirror_x } } }
  bias: { code: 0xA2, fields: { bias: { bits: 0, values: { 1/9: 0, 1/7: 1 }, default: 1/9 } } }
  all_pixels: { code: 0xA4, fields: { forced: { bits: 0, default: off } } }
  inversion: { code: 0xA6, fields: { inversion: { bits: 0, default: off, follows: inverted } } }
  display: { code: 0xAE, fields: { display: { bits: 0, default: off } } }
  page: { code: 0xB0, fields: { page: { bits: 3-0 } } }
  common_scan: { code: 0xC0, ignored: 0x07, fields: { reversed: { bits: 3, default: off, follows: mirror_y } } }
  software_reset: { code: 0xE2 } # it resets only some settings
  no_operation: { code: 0xE3 }

sequences: # no init: bias, ratio and contrast belong to the glass
  display_on: [display: on]
  display_off: [display: off]
  recover: # for a reset line that another display shares
    - no_operation # an unfinished instruction may wait for one parameter
    - display: off

operations:
  column:
    - column_low: "$column[3:0]"
    - column_high: "$column[7:4]"
  contrast:
    - contrast: $level
