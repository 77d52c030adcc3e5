# Pages are those of GalaxyCore's GC9107 datasheet, V1.2. It lists no software reset.
format: 1
id: gc9107
extends: gc9a01
name: GC9107
datasheet: gc9107
source: { chip: "GC9107 pp.60-64, 74-75" }
supply: { min: 1.65 V, max: 3.3 V } # p.139

buses:
  spi: { limits: [{ max_clock: 100 MHz }] } # p.144
  spi3: { modes: [0, 3], limits: [{ max_clock: 100 MHz }] } # p.143
  i8080:
    limits: # pp.141-142
      - { cycle: 34 ns, low: 17 ns, high: 17 ns, address_setup: 0 ns, address_hold: 0 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { required: true } # p.9
memory: { width: 128, height: 160 }

instructions:
  scroll_area:
    parameters: 6
    fields:
      rows: { default: 160 }
      bottom: { bits: 15-0, in: 5, symbol: BFA, default: 0, follows: rows_below }
  scroll_start: { fields: { line: { bits: 7-0, in: 2, symbol: SSA } } }
  memory_access: { fields: { refresh_leftwards: null } }
  pixel_format: { fields: { bits: { symbol: IFPF, values: { 12: 1 } }, rgb_interface: null } }
  frame_rate: { code: 0xA8 }
  complement: { code: 0xAC, parameters: 1 }
  porch: { code: 0xAD, parameters: 2 }
  vreg: { code: 0xE7, parameters: 1 }
  vgh: { code: 0xE8, parameters: 1 }
  vgl: { code: 0xE9, parameters: 1 }
  gate_pump_clocks: { code: 0xEA, parameters: 1 }
  gamma_1: { parameters: 14 }
  gamma_2: { parameters: 14 }
  software_reset: null
  display_function: null
  power_1: null
  power_2: null
  power_3: null
  power_4: null
  gamma_3: null
  gamma_4: null

sequences:
  recover: null
  init:
    - { unlock_1: {}, wait: 5 ms, source: &vendor { reconstructed: "LovyanGFX Panel_GC9A01.hpp; mipidsi" } }
    - { unlock_2: {}, wait: 5 ms, source: *vendor }
    - { run: panel, source: *vendor }
    - pixel_format
    - memory_access
    - inversion
    - sleep_out
    - display: on
  # The vendor's table. The datasheet lists none of the raw codes, but B2h and B6h open the others.
  panel:
    - { command: 0xB0, data: 0xC0 }
    - { command: 0xB2, data: 0x2F }
    - { command: 0xB3, data: 0x03 }
    - { command: 0xB6, data: 0x19 }
    - { command: 0xB7, data: 0x01 }
    - complement: [0xCB]
    - { command: 0xAB, data: 0x0E }
    - { command: 0xB4, data: 0x04 }
    - frame_rate: [0x19]
    - { command: 0xB8, data: 0x08 }
    - vgh: [0x24]
    - vgl: [0x48]
    - gate_pump_clocks: [0x22]
    - { command: 0xC6, data: 0x30 }
    - { command: 0xC7, data: 0x18 }
    - gamma_1: [0x01, 0x2B, 0x23, 0x3C, 0xB7, 0x12, 0x17, 0x60, 0x00, 0x06, 0x0C, 0x17, 0x12, 0x1F]
    - gamma_2: [0x05, 0x2E, 0x2D, 0x44, 0xD6, 0x15, 0x17, 0xA0, 0x02, 0x0D, 0x0D, 0x1A, 0x18, 0x1F]
