format: 1
id: cog-t180mlh-02
description: Varitronix COG-T180MLH-02, 128x160 TFT
aliases: [1.8 inch]
controller: hd66773r
datasheet: cog-t180mlh-02
supply: 2.8 V

geometry:
  width: 128
  height: 160
  row_offset: 1 # §8 opens 161 rows and starts on row 1; other drivers start on row 0
  color_order: rgb # as in §8; other drivers set bgr

cautions:
  - >-
    The power values are reconstructed from drivers for a similar Samsung panel, as the datasheet's
    flowcharts are missing, and they set the panel's gate, source and Vcom voltages.
  - Measure VGH, VGL and Vcom against section 7.1 of the datasheet on first use.
  - If the picture is one row off, set row_offset to 0; if red and blue are swapped, set color_order to bgr.

pinout: # §3.1; the backlight has a connector of its own, §3.2
  1: NC
  2: GND
  3: GND
  4: /CS
  5: RS
  6: /WR
  7: /RD
  8: D0
  9: D1
  10: D2
  11: D3
  12: D4
  13: D5
  14: D6
  15: D7
  16: D8
  17: D9
  18: D10
  19: D11
  20: D12
  21: D13
  22: D14
  23: D15
  24: /RESET
  25: VCC
  26: { signal: VCI, note: "2.5 V to 3.3 V" }
  27: NC
  A: { signal: A, note: "10 V at 15 mA" }
  K: K

bus: { kind: i8080, width: 16 }

timing:
  power_on: 10 ms
  source: { module: "COG-T180MLH-02 §7.4" }

init:
  - oscillator: on
    wait: 10 ms
    source: &drivers { reconstructed: "Rockbox, .NET Micro Framework and kbiva HD66773R drivers" }
  - run: initialization_1
    source: &datasheet { module: "COG-T180MLH-02 §8" }
  - run: power_on
  - run: initialization_2
    source: *datasheet
  - wait: 100 ms
    note: the voltages settle
    source: *drivers
  - run: display_on

sequences:
  initialization_1:
    - driver_output: { reverse_sources: on, line_groups: 21 }
    - ac_drive: { interlace: 1, line_inversion: on, exclusive_or: on }
    - entry_mode: { fast_write: on } # directions and colour order follow from the geometry
    - compare: 0
    - display_control: { two_screens: on, reverse: on, display: off }
    - frame_cycle

  initialization_2:
    - address: { column: 0, row: 1 }
    - positive_gamma_1: { upper: 0, lower: 0 }
    - positive_gamma_2: { upper: 0, lower: 0 }
    - positive_gamma_3: { upper: 0, lower: 0 }
    - positive_gradient: { upper: 0, lower: 0 }
    - negative_gamma_1: { upper: 0, lower: 0 }
    - negative_gamma_2: { upper: 7, lower: 7 }
    - negative_gamma_3: { upper: 7, lower: 7 }
    - negative_gradient: { upper: 0, lower: 0 }
    - gate_scan: 0
    - vertical_scroll: 0
    - first_screen: { start: 0, end: 92 }
    - second_screen: { start: 93, end: 160 }
    - column_window: { start: 0, end: 127 }
    - row_window: { start: 0, end: 160 }
    - positive_amplitude: { upper: 0, lower: 0 }
    - negative_amplitude: { upper: 0, lower: 0 }

  # All below is RECONSTRUCTED. The levels set the panel's voltages.
  power_on:
    - power_3: { reference: 0 }
      source: &panel { reconstructed: "kbiva's driver for a Samsung panel" }
    - power_4: { low_level: 4, high_level: 1, power: off }
      source: *panel
    - power_5: { vcom_amplitude: 13, vcom_level: 24, vcom: off }
      wait: 40 ms
      source: *panel
    - power_1: { step_up: 2, step_up_clock: 0, amplifier: 5 }
      source: *panel
    - power_2: { storage_on_gate: on }
      wait: 40 ms
      source: *panel
    - power_5: { vcom_amplitude: 9, vcom_level: 16, vcom: on }
      wait: 40 ms
      source: *panel
    - power_4: { low_level: 5, high_level: 2, power: on }
      wait: 40 ms
      source: *panel

  power_off:
    - { power_1: { step_up: 6 }, source: &rockbox { reconstructed: "the order of Rockbox's driver" } }
    - { power_4: { power: off }, source: *rockbox }
    - { power_5: { vcom: off }, wait: 100 ms, source: *rockbox }
    - { power_1: { step_up: 0, amplifier: 0 }, source: *rockbox }

  enter_sleep:
    - run: power_off
    - { power_1: { sleep: on }, source: &sleep { reconstructed: "sleep by analogy with standby" } }

  leave_sleep:
    - { power_1: { sleep: off }, source: *sleep }
    - { run: power_on, wait: 100 ms, source: *sleep }

  enter_standby:
    - run: power_off
    - { power_1: { standby: on }, source: *rockbox }

  leave_standby: # init follows
    - { oscillator: on, wait: 10 ms, source: *drivers }
    - { power_1: { standby: off }, source: *drivers }

operations:
  set_partial:
    - display_control: { two_screens: off }
      source: &screens { reconstructed: "screens of COG-T180MLH-02 §7.5, placed as in Rockbox lcd-x5.c" }
    - first_screen: { start: $first, end: $last }
      note: >-
        drives only the lines from first to last, which saves power. Row y of rotation 0 is line
        y + row_offset, which is 1 in the catalog's spec
      source: *screens
  end_partial:
    - first_screen: { start: 0, end: 92 }
      note: drives all lines again
      source: *datasheet
    - { display_control: { two_screens: on }, source: *datasheet }
