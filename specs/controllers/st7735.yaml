# Pages are those of Sitronix's ST7735 datasheet, V1.2. The later ST7735R and ST7735S share the
# instructions that a driver needs; their power instructions take other parameters.
format: 1
id: st7735
name: ST7735
family: color
datasheet: st7735
source: { chip: "ST7735 pp.69, 76-78" }
supply: { min: 1.65 V, max: 3.3 V } # p.18

buses:
  spi: { modes: [0, 3], limits: [{ max_clock: 15.15 MHz }] } # p.24
  spi3: { modes: [0, 3], limits: [{ max_clock: 15.15 MHz }] } # p.23
  i8080:
    limits: # pp.21-22
      - { cycle: 100 ns, low: 30 ns, high: 30 ns, address_setup: 10 ns, address_hold: 10 ns, data_setup: 10 ns, data_hold: 10 ns }

timing: { power_on: 10 ms, source: { reconstructed: "an allowance for the supply to settle" } }
reset: { low: 20 us, wait: 120 ms, source: { chip: "ST7735 p.71" } } # the pulse is twice the least
memory: { width: 132, height: 162, mirrors: addresses }

instructions:
  no_operation: { code: 0x00 }
  software_reset: { code: 0x01, wait: 120 ms, resets: true } # p.80
  sleep_in: { code: 0x10, wait: 120 ms } # p.90
  sleep_out: { code: 0x11, wait: 120 ms } # p.91
  partial_mode: { code: 0x12 }
  normal_mode: { code: 0x13 }
  inversion: { code: 0x20, fields: { inversion: { bits: 0, default: off, follows: inverted } } }
  gamma_curve: { code: 0x26, parameters: 1, fields: { curve: { bits: 3-0, symbol: GC, default: 1 } } }
  display: { code: 0x28, fields: { display: { bits: 0, default: off } } }
  column_window:
    code: 0x2A
    parameters: 4
    fields: { start: { bits: 15-0, symbol: XS, default: 0 }, end: { bits: 15-0, in: 3, symbol: XE } }
  row_window:
    code: 0x2B
    parameters: 4
    fields: { start: { bits: 15-0, symbol: YS, default: 0 }, end: { bits: 15-0, in: 3, symbol: YE } }
  write_memory: { code: 0x2C }
  tearing_off: { code: 0x34 }
  tearing_on: { code: 0x35, parameters: 1 }
  memory_access:
    code: 0x36
    parameters: 1
    fields:
      mirror_rows: { bits: 7, symbol: MY, default: off, follows: mirror_y }
      mirror_columns: { bits: 6, symbol: MX, default: off, follows: mirror_x }
      exchange: { bits: 5, symbol: MV, default: off, follows: swap_axes }
      refresh_upwards: { bits: 4, symbol: ML, default: off }
      color_order: { bits: 3, symbol: RGB, values: { rgb: 0, bgr: 1 }, default: rgb, follows: color_order }
      refresh_leftwards: { bits: 2, symbol: MH, default: off }
  idle_mode: { code: 0x38, fields: { idle: { bits: 0, default: off } } }
  pixel_format:
    code: 0x3A
    parameters: 1
    fields:
      bits: { bits: 2-0, symbol: IFPF, values: { 12: 3, 16: 5, 18: 6 }, default: 18, fixed: 16 }
  frame_rate: { code: 0xB1, parameters: 3 }
  idle_frame_rate: { code: 0xB2, parameters: 3 }
  partial_frame_rate: { code: 0xB3, parameters: 6 }
  inversion_control: { code: 0xB4, parameters: 1 }
  display_function: { code: 0xB6, parameters: 2 }
  power_1: { code: 0xC0, parameters: 2 }
  power_2: { code: 0xC1, parameters: 1 }
  power_3: { code: 0xC2, parameters: 2 }
  power_4: { code: 0xC3, parameters: 2 }
  power_5: { code: 0xC4, parameters: 2 }
  power_6: { code: 0xFC, parameters: 2 }
  vcom: { code: 0xC5, parameters: 2 }
  vcom_offset: { code: 0xC7, parameters: 1 }
  positive_gamma: { code: 0xE0, parameters: 16 }
  negative_gamma: { code: 0xE1, parameters: 16 }

sequences:
  recover: [software_reset]
  init: # power and gamma stay at their reset values
    - sleep_out
    - pixel_format
    - memory_access
    - inversion
    - normal_mode
    - display: on
  display_on: [display: on]
  display_off: [display: off]
  enter_sleep: [sleep_in]
  leave_sleep: [sleep_out]

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
