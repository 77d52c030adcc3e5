# Pages are those of Ilitek's ILI9163C datasheet, V0.10.
format: 1
id: ili9163
extends: st7735
name: ILI9163C
datasheet: ili9163
source: { chip: "ILI9163C pp.73, 83-89, 103-104" }
supply: { min: 1.65 V, max: 3.3 V } # p.193

buses:
  spi: { limits: [{ max_clock: 15.15 MHz }] } # p.198
  spi3: null
  i8080:
    limits: # pp.195-196
      - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 10 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { chip: "ILI9163C pp.79-80" } } # the pulse is twice the least
memory: { scrolls: glass }

instructions:
  gamma_curve: { fields: { curve: { bits: 7-0 } } }
  scroll_area:
    code: 0x33
    parameters: 6
    fields:
      top: { bits: 15-0, symbol: TFA, default: 0, follows: row_offset }
      rows: { bits: 15-0, in: 3, symbol: VSA, follows: height }
      bottom: { bits: 15-0, in: 5, symbol: BFA, default: 0, follows: rows_below }
  scroll_start: { code: 0x37, parameters: 2, fields: { line: { bits: 15-0, symbol: SSA, default: 0 } } }
  frame_rate: { parameters: 2 }
  idle_frame_rate: { parameters: 2 }
  partial_frame_rate: { parameters: 2 }
  power_3: { parameters: 1 }
  power_4: { parameters: 1 }
  power_5: { parameters: 1 }
  power_6: null
  positive_gamma: { parameters: 15 }
  negative_gamma: { parameters: 15 }
  gamma_adjustment: { code: 0xF2, parameters: 1 }

operations:
  scroll:
    - scroll_start: $line
