# Pages are those of UltraChip's UC8151d datasheet, revision 0.6.
# The panel holds one waveform, so there is no partial refresh.
format: 1
id: uc8151
name: UC8151
aliases: [UC8151C, UC8151D]
family: epaper
datasheet: uc8151
source: { chip: "UC8151d pp.8-10" }
supply: { min: 2.3 V, max: 3.6 V } # UC8151c p.34
memory: { width: 160, height: 296 } # p.8

buses:
  spi: { modes: [0], limits: [{ max_clock: 10 MHz }] } # p.46

timing: { power_on: 10 ms, source: { reconstructed: "GxEPD2" } }
reset:
  low: 2 ms # a longer pulse cuts the supply on some Waveshare boards
  wait: 10 ms
  required: true
  source: { reconstructed: "GxEPD2, with margins over UC8151d pp.6, 32" }
busy: { level: low, timeout: 20 s, source: { chip: UC8151d p.35 } }

instructions:
  panel_setting:
    code: 0x00
    parameters: 1
    fields:
      size: { bits: 7-6, values: { 96x230: 0, 96x252: 1, 128x296: 2, 160x296: 3 }, default: 96x230 }
      waveform: { bits: 5, values: { panel: 0, host: 1 }, default: panel, fixed: panel }
      colors: { bits: 4, values: { with_red: 0, black_white: 1 }, default: with_red, fixed: black_white }
      scan_up: { bits: 3, default: on }
      shift_right: { bits: 2, default: on }
      booster: { bits: 1, default: on }
      running: { bits: 0, default: on, fixed: on }
  power_setting:
    code: 0x01
    parameters: 5
    fields:
      own_source_supply: { bits: 1, default: on }
      own_gate_supply: { bits: 0, default: on }
      vcom_from_gate: { in: 2, bits: 2, default: off }
      gate_level: { in: 2, bits: 1-0, default: 0 }
      vdh: { in: 3, bits: 5-0, default: 0x26 }
      vdl: { in: 4, bits: 5-0, default: 0x26 }
      vdhr: { in: 5, bits: 5-0, default: 0x03 }
  power_off: { code: 0x02, busy: briefly }
  power_on: { code: 0x04, busy: briefly }
  deep_sleep: { code: 0x07, parameters: 1 }
  write_old_ram: { code: 0x10 }
  refresh: { code: 0x12, busy: refreshing }
  write_new_ram: { code: 0x13 }
  frame_rate:
    code: 0x30
    parameters: 1
    fields: { m: { bits: 5-3, default: 7 }, n: { bits: 2-0, default: 4 } }
  data_interval:
    code: 0x50
    parameters: 1
    fields:
      border: { bits: 7-6, values: { black: 1, white: 2, floating: 3 }, default: floating }
      polarity: { bits: 5-4, default: 1, fixed: 1 }
      interval: { bits: 3-0, default: 7 }
  resolution:
    code: 0x61
    parameters: 3
    fields:
      bytes: { bits: 7-3, default: 0, follows: row_bytes }
      lines: { in: 2, bits: 8-0, default: 0, follows: height }

sequences:
  init:
    - { panel_setting: {}, source: &gx { reconstructed: "GxEPD2, class GxEPD2_290_T5D" } }
    - { resolution: {}, source: *gx }
    - { data_interval: { border: white }, source: *gx }
  write_new: [write_new_ram]
  write_old: [write_old_ram]
  full_refresh: [power_on, refresh, power_off]
  enter_sleep: [deep_sleep: [0xA5]]
