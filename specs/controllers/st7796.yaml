# Pages are those of Sitronix's ST7796S datasheet, V1.0. Its instructions from B0h on work only
# after `command_set` has been given C3h and then 96h (p.239).
format: 1
id: st7796
extends: ili9486
name: ST7796S
datasheet: st7796
source: { chip: "ST7796S pp.131-142, 159-161" }
supply: { min: 1.65 V, max: 3.3 V } # p.48

buses:
  spi: { limits: [{ max_clock: 15.15 MHz }], pixel_bits: 16 } # pp.54, 92
  i8080:
    limits: # pp.51-52
      - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 10 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { reconstructed: "the datasheet has no times for it, so those of the ST7789" } }

instructions:
  power_2: { parameters: 1 }
  vcom: { parameters: 1 }
  vcom_offset: { code: 0xC6, parameters: 1 }
  positive_gamma: { parameters: 14 }
  negative_gamma: { parameters: 14 }
  output_adjust: { code: 0xE8, parameters: 8 }
  command_set: { code: 0xF0, parameters: 1 }
