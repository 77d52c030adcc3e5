# Pages are those of Solomon Systech's SSD1680 datasheet, revision 0.14.
# The instructions that load a waveform or a voltage are left out: each panel holds its own.
format: 1
id: ssd1680
name: SSD1680
family: epaper
datasheet: ssd1680
source: { chip: "SSD1680 pp.20-33" }
supply: { min: 2.2 V, max: 3.7 V } # p.40
memory: { width: 176, height: 296 } # p.13

buses:
  spi: { modes: [0], limits: [{ max_clock: 20 MHz }] } # p.42

timing: { power_on: 10 ms, source: { chip: SSD1680 p.39 } }
reset:
  low: 2 ms # a longer pulse cuts the supply on some Waveshare boards
  wait: 10 ms
  required: true
  source: { reconstructed: "GxEPD2 and its README" }
busy: { level: high, timeout: 20 s, source: { chip: SSD1680 p.8 } }
partial_refreshes: 5 # as Waveshare advises

instructions:
  driver_output:
    code: 0x01
    parameters: 3
    fields:
      last_gate: { bits: 8-0, low_byte_first: true, default: 0x127, follows: last_row }
      first_gate: { in: 3, bits: 2, values: { G0: 0, G1: 1 }, default: G0 }
      split_scan: { in: 3, bits: 1, default: off }
      reverse_scan: { in: 3, bits: 0, default: off }
  deep_sleep:
    code: 0x10
    parameters: 1
    fields: { mode: { bits: 1-0, values: { awake: 0, keep_ram: 1, lose_ram: 3 }, default: awake } }
  data_entry:
    code: 0x11
    parameters: 1
    fields:
      along: { bits: 2, values: { x: 0, y: 1 }, default: x, fixed: x }
      y_increment: { bits: 1, default: on, fixed: on }
      x_increment: { bits: 0, default: on, fixed: on }
  software_reset: { code: 0x12, resets: true, busy: briefly }
  temperature_sensor:
    code: 0x18
    parameters: 1
    fields: { sensor: { bits: 7-0, values: { external: 0x48, internal: 0x80 }, default: external } }
  activate: { code: 0x20, busy: refreshing }
  update_options:
    code: 0x21
    parameters: 2
    fields:
      old_ram: { bits: 7-4, values: &ram { normal: 0, bypass: 4, inverse: 8 }, default: normal }
      new_ram: { bits: 3-0, values: *ram, default: normal }
      sources: { in: 2, bits: 7, values: { S0_to_S175: 0, S8_to_S167: 1 }, default: S0_to_S175 }
  update_sequence: # both switch the voltages on, load the waveform, refresh, and switch them off
    code: 0x22
    parameters: 1
    fields: { stages: { bits: 7-0, values: { full: 0xF7, partial: 0xFF }, default: partial } }
  write_new_ram: { code: 0x24 }
  write_old_ram: { code: 0x26 }
  border:
    code: 0x3C
    parameters: 1
    fields:
      drive: { bits: 7-6, values: { waveform: 0, level: 1, vcom: 2, floating: 3 }, default: floating }
      level: { bits: 5-4, default: 0 }
      follow_lut: { bits: 2, default: off }
      lut: { bits: 1-0, default: 0 }
  x_window:
    code: 0x44
    parameters: 2
    fields:
      start: { bits: 5-0, default: 0, fixed: 0 }
      end: { in: 2, bits: 5-0, default: 0x15, follows: last_row_byte }
  y_window:
    code: 0x45
    parameters: 4
    fields:
      start: { bits: 8-0, low_byte_first: true, default: 0, fixed: 0 }
      end: { in: 3, bits: 8-0, low_byte_first: true, default: 0x127, follows: last_row }
  x_counter: { code: 0x4E, parameters: 1, fields: { x: { bits: 5-0, default: 0 } } }
  y_counter: { code: 0x4F, parameters: 2, fields: { y: { bits: 8-0, low_byte_first: true, default: 0 } } }

sequences:
  init:
    - { software_reset: {}, source: &flow { chip: SSD1680 p.39 } }
    - { driver_output: {}, source: *flow }
    - { data_entry: {}, source: *flow }
    - { x_window: {}, source: *flow }
    - { y_window: {}, source: *flow }
    - { border: { drive: waveform, follow_lut: on, lut: 1 }, note: white, source: &gx { reconstructed: GxEPD2 } }
    - run: panel
    - { temperature_sensor: internal, source: *flow }
  panel:
    - { update_options: { sources: S8_to_S167 }, source: *gx }
  write_new: [x_counter: 0, y_counter: 0, write_new_ram]
  write_old: [x_counter: 0, y_counter: 0, write_old_ram]
  full_refresh: [update_sequence: full, activate]
  partial_refresh: [update_sequence: partial, activate]
  enter_sleep: [deep_sleep: keep_ram]
