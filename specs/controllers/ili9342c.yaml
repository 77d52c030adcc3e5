# No datasheet was at hand. The instructions and the clock are those of public drivers, and the
# waits are the ILI9341's. Its instructions from B0h on follow `extended_commands`.
format: 1
id: ili9342c
extends: ili9341
name: ILI9342C
datasheet: ili9342c
source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp; Zephyr display_ili9342c.h; mipidsi" }
supply: { min: 3.3 V, max: 3.3 V } # what the boards give it

buses:
  spi: { limits: [{ max_clock: 40 MHz }], mode_without_cs: null }
  spi3: null
  i8080: null

reset: { source: { reconstructed: "as on the ILI9341" } }
memory: { width: 320, height: 240 }

instructions:
  scroll_area: { fields: { rows: { default: 240 } } }
  interface_mode: { code: 0xB0, parameters: 1 }
  power_1: { parameters: 2 }
  power_3: { code: 0xC2, parameters: 1 }
  vcom: { parameters: 1 }
  extended_commands: { code: 0xC8, parameters: 3 }
  idle_frame_rate: null
  partial_frame_rate: null
  porch: null
  vcom_offset: null
  power_a: null
  power_b: null
  driver_timing_a: null
  driver_timing_b: null
  power_on_sequence: null
  three_gamma: null
  pump_ratio: null
