# Pages are those of Sitronix's ST7789VW datasheet, version 1.0. The wait after sleep_out stays
# at 120 ms, which must pass before sleep_in (p.184). The same wait after sleep_in is a margin.
format: 1
id: st7789
extends: st7735
name: ST7789
datasheet: st7789
source: { chip: "ST7789VW pp.156-161, 253-257" }

buses:
  spi:
    limits: [{ max_clock: 62.5 MHz }] # p.44
    mode_without_cs: 3 # reconstructed from github.com/Bodmer/TFT_eSPI/issues/163
  spi3: { limits: [{ max_clock: 62.5 MHz }] } # p.43
  i8080:
    limits: # pp.41-42
      - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 10 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { chip: "ST7789VW pp.48-49" } } # the pulse is twice the least
memory: { width: 240, height: 320, scrolls: glass }

instructions:
  scroll_area:
    code: 0x33
    parameters: 6
    fields:
      top: { bits: 15-0, symbol: TFA, default: 0, follows: row_offset }
      rows: { bits: 15-0, in: 3, symbol: VSA, default: 320, follows: height }
      bottom: { bits: 15-0, in: 5, symbol: BFA, default: 0, follows: rows_below }
  scroll_start: { code: 0x37, parameters: 2, fields: { line: { bits: 15-0, symbol: VSP, default: 0 } } }
  pixel_format:
    fields:
      rgb_interface: { bits: 6-4, values: { 16: 5, 18: 6 } }
  frame_rate: { code: 0xC6, parameters: 1 }
  idle_frame_rate: null
  partial_frame_rate: null
  inversion_control: null
  display_function: null
  porch: { code: 0xB2, parameters: 5 }
  gate_voltages: { code: 0xB7, parameters: 1 }
  lcm_control: { code: 0xC0, parameters: 1 }
  vdv_vrh_enable: { code: 0xC2, parameters: 2 }
  vrh: { code: 0xC3, parameters: 1 }
  vdv: { code: 0xC4, parameters: 1 }
  power_1: { code: 0xD0, parameters: 2 }
  power_2: { code: 0xE8, parameters: 1 }
  power_3: null
  power_4: null
  power_5: null
  power_6: null
  vcom: { code: 0xBB, parameters: 1 }
  vcom_offset: { code: 0xC5 }
  positive_gamma: { parameters: 14 }
  negative_gamma: { parameters: 14 }

sequences:
  init: # power and gamma stay at their reset values
    - sleep_out
    - pixel_format: { rgb_interface: 16 }
    - memory_access
    - inversion
    - normal_mode
    - display: on

operations:
  scroll:
    - scroll_start: $line
