# Pages are those of Ilitek's ILI9341 datasheet, V1.11.
format: 1
id: ili9341
extends: st7789
name: ILI9341
datasheet: ili9341
source: { chip: "ILI9341 pp.83-88, 90, 100-101" }

buses:
  spi: { limits: [{ max_clock: 10 MHz }] } # p.243
  spi3: { modes: [0, 3], limits: [{ max_clock: 10 MHz }] } # p.242
  i8080:
    limits: # p.238
      - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { chip: "ILI9341 p.230" } } # the pulse is twice the least

instructions:
  gamma_curve: { fields: { curve: { bits: 7-0 } } }
  pixel_format:
    fields: { bits: { symbol: DBI, values: { 12: null } }, rgb_interface: { symbol: DPI, default: 18 } }
  frame_rate: { code: 0xB1, parameters: 2 }
  idle_frame_rate: { code: 0xB2, parameters: 2 }
  partial_frame_rate: { code: 0xB3, parameters: 2 }
  inversion_control: { code: 0xB4, parameters: 1 }
  porch: { code: 0xB5, parameters: 4 }
  display_function: { code: 0xB6, parameters: 4 }
  entry_mode: { code: 0xB7, parameters: 1 }
  interface_control: { code: 0xF6, parameters: 3 }
  gate_voltages: null
  lcm_control: null
  vdv_vrh_enable: null
  vrh: null
  vdv: null
  power_1: { code: 0xC0, parameters: 1 }
  power_2: { code: 0xC1, parameters: 1 }
  power_a: { code: 0xCB, parameters: 5 } # pp.195-202, as are the next six
  power_b: { code: 0xCF, parameters: 3 }
  driver_timing_a: { code: 0xE8, parameters: 3 }
  driver_timing_b: { code: 0xEA, parameters: 2 }
  power_on_sequence: { code: 0xED, parameters: 4 }
  three_gamma: { code: 0xF2, parameters: 1 }
  pump_ratio: { code: 0xF7, parameters: 1 }
  vcom: { code: 0xC5, parameters: 2 }
  vcom_offset: { code: 0xC7, parameters: 1 }
  positive_gamma: { parameters: 15 }
  negative_gamma: { parameters: 15 }
