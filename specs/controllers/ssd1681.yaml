# Pages are those of Solomon Systech's SSD1681 datasheet, revision 0.13.
format: 1
id: ssd1681
extends: ssd1680
name: SSD1681
datasheet: ssd1681
source: { chip: "SSD1681 pp.20-33" }
memory: { width: 200, height: 200 } # p.1
timing: { source: { chip: SSD1681 p.34 } }
busy: { source: { chip: SSD1681 p.25 } }

instructions:
  driver_output: { fields: { last_gate: { default: 0xC7 } } }
  update_options: null

sequences:
  init:
    - { software_reset: {}, source: &flow { chip: SSD1681 p.34 } }
    - { driver_output: {}, source: *flow }
    - { data_entry: {}, source: *flow }
    - { x_window: {}, source: *flow }
    - { y_window: {}, source: *flow }
    - { border: { drive: waveform, follow_lut: on, lut: 1 }, note: white, source: { reconstructed: GxEPD2 } }
    - { temperature_sensor: internal, source: *flow }
  panel: null
