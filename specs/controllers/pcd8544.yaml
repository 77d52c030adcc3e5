# Pages are those of Philips' PCD8544 datasheet of 1999.
format: 1
id: pcd8544
name: PCD8544
family: monochrome
datasheet: pcd8544
source: { chip: "PCD8544 pp.14-15" }
supply: { min: 2.7 V, max: 3.3 V }

buses:
  spi: { modes: [0], limits: [{ max_clock: 4 MHz }] } # pp.3, 11

timing: { power_on: 0 ms, source: { chip: "PCD8544 p.20" } } # reset must come within 30 ms
reset: { low: 1 ms, wait: 10 us, required: true, source: { reconstructed: "margins over the 100 ns of PCD8544 pp.15, 20" } }
memory: { width: 84, height: 48, column_wraps: true } # pp.9-10

instructions:
  no_operation: { code: 0x00 }
  function_set:
    code: 0x20
    fields:
      power_down: { bits: 2, symbol: PD, default: on }
      vertical: { bits: 1, symbol: V, default: off, fixed: off }
      table: { bits: 0, symbol: H, values: { basic: 0, extended: 1 }, default: basic }
  display_control:
    code: 0x08
    when: &basic { function_set: { table: basic } }
    fields:
      display: { bits: 2, symbol: D, default: off }
      inversion: { bits: 0, symbol: E, default: off, follows: inverted }
  page: { code: 0x40, when: *basic, fields: { page: { bits: 2-0, symbol: Y } } }
  column: { code: 0x80, when: *basic, fields: { column: { bits: 6-0, symbol: X } } }
  temperature:
    code: 0x04
    when: &extended { function_set: { table: extended } }
    fields: { coefficient: { bits: 1-0, symbol: TC, default: 0 } }
  bias: { code: 0x10, when: *extended, fields: { system: { bits: 2-0, symbol: BS, default: 0 } } }
  contrast: # above 0x5A, VLCD passes its 8.5 V (p.16)
    code: 0x80
    when: *extended
    fields:
      level: { bits: 6-0, symbol: VOP, default: 0, max: 0x5A, follows: panel_supply, map: { external: 0 } }

sequences: # no init: bias and contrast belong to the glass
  display_on: [display_control: { display: on }]
  display_off: [display_control: { display: off, inversion: off }] # E alone turns every pixel on

operations:
  column:
    - column: $column
  contrast:
    - contrast: $level
