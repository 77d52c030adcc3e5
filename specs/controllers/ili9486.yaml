# Pages are those of Ilitek's ILI9486L datasheet, V0.06.
format: 1
id: ili9486
extends: ili9341
name: ILI9486
datasheet: ili9486
source: { chip: "ILI9486L pp.66-70, 72, 88-89" }
supply: { min: 1.65 V, max: 3.6 V } # p.211

buses:
  spi: { limits: [{ max_clock: 15.15 MHz }], pixel_bits: 18, mode_without_cs: null } # pp.47, 215
  spi3: null
  i8080:
    limits: # p.212
      - { cycle: 50 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { chip: "ILI9486L p.202" } } # the pulse is twice the least
memory: { width: 320, height: 480 }

instructions:
  scroll_area: { fields: { rows: { default: 480 } } }
  pixel_format: { fields: { bits: { fixed: null, follows: pixel_bits }, rgb_interface: { default: null } } }
  interface_mode: { code: 0xB0, parameters: 1 }
  display_function: { parameters: 3 }
  power_1: { parameters: 2 }
  power_2: { parameters: 2 }
  power_3: { code: 0xC2, parameters: 1 }
  vcom: { parameters: 4 }
  gamma_curve: null
  vcom_offset: null
  interface_control: null
  power_a: null
  power_b: null
  driver_timing_a: null
  driver_timing_b: null
  power_on_sequence: null
  three_gamma: null
  pump_ratio: null
