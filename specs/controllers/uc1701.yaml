# Pages are those of UltraChip's UC1701x datasheet, revision 1.0.
format: 1
id: uc1701
extends: st7565
name: UC1701
aliases: [UC1701x]
datasheet: uc1701
source: { chip: "UC1701x pp.10-12" }
supply: { min: 1.65 V, max: 3.6 V, gaps: null, default: null } # p.38

buses:
  spi:
    limits: # p.41
      - { from: 2.5 V, max_clock: 33 MHz }
      - { from: 1.65 V, max_clock: 16 MHz }

timing: { power_on: 10 ms, source: { chip: "UC1701x p.33" } }
reset: # the wait covers the 5 ms and the 120 ms of the chart
  { low: 1 ms, wait: 125 ms, required: false, source: { chip: "UC1701x p.33" } }

instructions:
  resistor_ratio: { fields: { ratio: { default: 4, max: 4 } } } # above it, the top contrast passes 11.5 V (p.19)
  end_cursor_update: { code: 0xEE }
  booster_ratio: { code: 0xF8, parameters: 1 } # it does nothing
  advanced_control:
    code: 0xFA
    parameters: 1
    fields:
      compensation: { bits: 7, values: { 0.05%: 0, 0.11%: 1 }, default: 0.11% }
      wrap: { bits: 6-0, values: { off: 0x10 }, default: off, fixed: off }

sequences:
  recover:
    - no_operation # an unfinished instruction may wait for one parameter
    - display: off
    - end_cursor_update
