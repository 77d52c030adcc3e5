# No datasheet was at hand. The instructions are those that public drivers send, and the times are
# those of the ILI9341, which is the slowest of its relatives.
format: 1
id: ili9488
extends: ili9486
name: ILI9488
datasheet: ili9488
source: { reconstructed: "TFT_eSPI ILI9488_Init.h; MCUFRIEND_kbv.cpp; mipidsi" }
supply: { min: 3.3 V, max: 3.3 V } # what the boards give it

buses:
  spi: { limits: [{ max_clock: 10 MHz }] }
  i8080:
    limits:
      - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { reconstructed: "as on the ILI9341" } }

instructions:
  power_2: { parameters: 1 }
  vcom: { parameters: 3 }
  adjust_3: { code: 0xF7, parameters: 4 }
  power_3: null
  porch: null
  idle_frame_rate: null
  partial_frame_rate: null
