format: 1
id: us2066-20x4-i2c
description: Generic US2066 OLED module for 3.3 V, 20x4 characters
controller: us2066
datasheet: us2066-20x4
supply: 3.3 V
geometry: { columns: 20, rows: 4 }
rom: st7032-0d # ROM C, which init selects if both ROM pins are high (US2066 p.5)

cautions:
  - The regulator is off, which suits a 3.3 V supply only; at 5 V turn it on in init.

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SDA
  4: SCL
  5: /RES

bus: { kind: i2c, address: 0x3C, clock: 100 kHz }

init: # the compiler selects the instruction table for each step
  - regulator: off
    source: &driver { reconstructed: "Newhaven Display's NHD_US2066 driver" }
  - display_control: { display: off, cursor: off, blink: off }
    source: *driver
  - clock: { frequency: 7, divider: 0 }
    source: *driver
  - extended_function_set: { font_width: 5 }
    source: *driver
  - scan_direction: { commons: ascending, segments: descending }
    source: *driver
  - shift_mode: { shift_by: cells }
    source: { chip: "US2066 p.28" }
  - character_set: { rom: C, rom_size: 240 }
    source: { chip: "US2066 p.30" }
  - segment_pins: { wiring: alternative }
    source: *driver
  - vsl_and_gpio: { external_vsl: off, gpio: unused }
    source: *driver
  - contrast: 0x7F
    source: *driver
  - phase_length: { phase_1: 1, phase_2: 15 }
    source: *driver
  - deselect_level: 4
    source: *driver
  - function_set: { table: basic }
    source: *driver
  - clear: {}
    source: *driver
  - entry_mode: { direction: increment, shift: off }
    source: { chip: "US2066 p.27" }
  - display_control: { display: on }
    wait: 100 ms
    source: *driver
