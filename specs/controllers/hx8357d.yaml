# No datasheet was at hand. The instructions, the clock and the waits are those of public drivers.
# Its instructions from B0h on follow `extended_commands`. The HX8357B has others there.
format: 1
id: hx8357d
extends: st7735
name: HX8357D
datasheet: hx8357d
source: { reconstructed: "Adafruit_HX8357.cpp; Linux hx8357d.c" }
supply: { min: 3.3 V, max: 3.3 V } # what the boards give it

buses:
  spi: { modes: [0], limits: [{ max_clock: 24 MHz }] }
  spi3: null
  i8080: null

reset: { source: { reconstructed: "as on the ILI9341" } }
memory: { width: 320, height: 480 }

instructions:
  sleep_out: { wait: 150 ms }
  pixel_format: { fields: { bits: { symbol: DBI, values: { 12: null } }, rgb_interface: { bits: 6-4, values: { 16: 5, 18: 6 } } } }
  oscillator: { code: 0xB0, parameters: 1 }
  power: { code: 0xB1, parameters: 6 }
  rgb_interface: { code: 0xB3, parameters: 4 }
  cycle: { code: 0xB4, parameters: 7 }
  vcom: { code: 0xB6, parameters: 1 }
  extended_commands: { code: 0xB9, parameters: 3 }
  source_circuit: { code: 0xC0, parameters: 6 }
  panel_wiring: { code: 0xCC, parameters: 1 }
  gamma: { code: 0xE0, parameters: 34 }
  gamma_curve: null
  frame_rate: null
  idle_frame_rate: null
  partial_frame_rate: null
  inversion_control: null
  display_function: null
  power_1: null
  power_2: null
  power_3: null
  power_4: null
  power_5: null
  power_6: null
  vcom_offset: null
  positive_gamma: null
  negative_gamma: null

sequences:
  init: [{ pixel_format: { rgb_interface: 16 } }, memory_access, inversion, sleep_out, display: on]
