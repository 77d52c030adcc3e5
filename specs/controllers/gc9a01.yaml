# Pages are those of GalaxyCore's GC9A01A datasheet, V1.0. It has no software reset in its list,
# but gives the values after one, and Adafruit's driver sends 01h where no reset pin is wired.
format: 1
id: gc9a01
extends: st7789
name: GC9A01
datasheet: gc9a01
source: { chip: "GC9A01A pp.91-95, 101-103" }
supply: { min: 1.65 V, max: 3.3 V } # p.183

buses:
  spi: { limits: [{ max_clock: 100 MHz }], mode_without_cs: null } # p.190
  spi3: null
  i8080:
    limits: # p.185
      - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns, data_setup: 10 ns, data_hold: 10 ns }

reset: { source: { reconstructed: "the datasheet has no times for it, so those of the ST7789" } }
memory: { width: 240, height: 240 }

instructions:
  software_reset: { wait: 150 ms }
  scroll_area: { parameters: 4, fields: { rows: { default: 240 }, bottom: null } }
  pixel_format: { fields: { bits: { symbol: DBI }, rgb_interface: { symbol: DPI, default: 18 } } }
  display_function: { code: 0xB6, parameters: 2 }
  power_1: { code: 0xC1, parameters: 1 }
  power_2: { code: 0xC3, parameters: 1 }
  power_3: { code: 0xC4, parameters: 1 }
  power_4: { code: 0xC9, parameters: 1 }
  frame_rate: { code: 0xE8, parameters: 1 }
  gamma_1: { code: 0xF0, parameters: 6 }
  gamma_2: { code: 0xF1, parameters: 6 }
  gamma_3: { code: 0xF2, parameters: 6 }
  gamma_4: { code: 0xF3, parameters: 6 }
  unlock_1: { code: 0xFE }
  unlock_2: { code: 0xEF }
  no_operation: null
  gamma_curve: null
  porch: null
  gate_voltages: null
  lcm_control: null
  vdv_vrh_enable: null
  vrh: null
  vdv: null
  vcom: null
  vcom_offset: null
  positive_gamma: null
  negative_gamma: null

sequences:
  recover: [{ software_reset: {}, source: { reconstructed: "CircuitPython, board waveshare_esp32_s3_lcd_1_28" } }]
  init:
    - unlock_1
    - unlock_2
    - { run: panel, source: { reconstructed: "CircuitPython, board waveshare_esp32_s3_lcd_1_28; TFT_eSPI GC9A01_Init.h" } }
    - pixel_format: { rgb_interface: 16 }
    - memory_access
    - inversion
    - sleep_out
    - display: on
  # The vendor's table, which every public driver sends. The raw codes are in no datasheet.
  panel:
    - { command: 0xEB, data: 0x14 }
    - { command: 0x84, data: 0x40 }
    - { command: 0x85, data: 0xFF }
    - { command: 0x86, data: 0xFF }
    - { command: 0x87, data: 0xFF }
    - { command: 0x88, data: 0x0A }
    - { command: 0x89, data: 0x21 }
    - { command: 0x8A, data: 0x00 }
    - { command: 0x8B, data: 0x80 }
    - { command: 0x8C, data: 0x01 }
    - { command: 0x8D, data: 0x01 }
    - { command: 0x8E, data: 0xFF }
    - { command: 0x8F, data: 0xFF }
    - display_function: [0x00, 0x00]
    - { command: 0x90, data: [0x08, 0x08, 0x08, 0x08] }
    - { command: 0xBD, data: 0x06 }
    - { command: 0xBC, data: 0x00 }
    - { command: 0xFF, data: [0x60, 0x01, 0x04] }
    - power_2: [0x13]
    - power_3: [0x13]
    - power_4: [0x22]
    - { command: 0xBE, data: 0x11 }
    - { command: 0xE1, data: [0x10, 0x0E] }
    - { command: 0xDF, data: [0x21, 0x0C, 0x02] }
    - gamma_1: [0x45, 0x09, 0x08, 0x08, 0x26, 0x2A]
    - gamma_2: [0x43, 0x70, 0x72, 0x36, 0x37, 0x6F]
    - gamma_3: [0x45, 0x09, 0x08, 0x08, 0x26, 0x2A]
    - gamma_4: [0x43, 0x70, 0x72, 0x36, 0x37, 0x6F]
    - { command: 0xED, data: [0x1B, 0x0B] }
    - { command: 0xAE, data: 0x77 }
    - { command: 0xCD, data: 0x63 }
    - frame_rate: [0x34]
    - { command: 0x62, data: [0x18, 0x0D, 0x71, 0xED, 0x70, 0x70, 0x18, 0x0F, 0x71, 0xEF, 0x70, 0x70] }
    - { command: 0x63, data: [0x18, 0x11, 0x71, 0xF1, 0x70, 0x70, 0x18, 0x13, 0x71, 0xF3, 0x70, 0x70] }
    - { command: 0x64, data: [0x28, 0x29, 0xF1, 0x01, 0xF1, 0x00, 0x07] }
    - { command: 0x66, data: [0x3C, 0x00, 0xCD, 0x67, 0x45, 0x45, 0x10, 0x00, 0x00, 0x00] }
    - { command: 0x67, data: [0x00, 0x3C, 0x00, 0x00, 0x00, 0x01, 0x54, 0x10, 0x32, 0x98] }
    - { command: 0x74, data: [0x10, 0x85, 0x80, 0x00, 0x00, 0x4E, 0x00] }
    - { command: 0x98, data: [0x3E, 0x07] }
