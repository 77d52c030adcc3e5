# The chip's own datasheet could not be had. Reset values and bus times are those that the
# COG-T180MLH-02 datasheet reprints. Register numbers and bit positions are reconstructed from
# Rockbox (lcd-x5.c), the .NET Micro Framework (HD66773R_driver.cpp) and kbiva/stm32f103_libs.
format: 1
id: hd66773r
name: HD66773R
family: color
datasheet: hd66773r
source: { reconstructed: "Rockbox, .NET Micro Framework and kbiva HD66773R drivers" }
supply: { min: 2.2 V, max: 3.3 V }
unit: 16

buses:
  i8080:
    limits: # COG-T180MLH-02 §7.8
      - from: 2.4 V
        cycle: 200 ns
        low: 40 ns
        high: 100 ns
        address_setup: 10 ns
        address_hold: 2 ns
        data_setup: 60 ns
        data_hold: 2 ns
        fast_write: { cycle: 100 ns, low: 40 ns, high: 40 ns }
        read: { cycle: 300 ns, low: 150 ns, high: 100 ns, delay: 100 ns, address_setup: 10 ns }
      - from: 2.2 V
        cycle: 600 ns
        low: 90 ns
        high: 300 ns
        address_setup: 10 ns
        address_hold: 5 ns
        data_setup: 60 ns
        data_hold: 15 ns
        fast_write: { cycle: 200 ns, low: 90 ns, high: 90 ns }
        read: { cycle: 800 ns, low: 350 ns, high: 400 ns, delay: 200 ns, address_setup: 10 ns }

timing: { power_on: 10 ms, source: { module: "COG-T180MLH-02 §7.4" } }
reset: # COG-T180MLH-02 asks for a reset (§3.1), of 1 ms or more (§7.4)
  low: 10 ms
  wait: 10 ms
  required: true
  source: { reconstructed: "Rockbox lcd-x5.c; kbiva/stm32f103_libs HD66773R.c" }

# No source states the alignment of fast writes or the dummy read. They are those of related
# controllers; for the dummy read, ST7781 p.58.
memory: { width: 132, height: 176, mirrors: counter, fast_write_alignment: 4, dummy_reads: 1 }

instructions:
  oscillator: { code: 0x00, parameters: 1, fields: { running: { bits: 0, default: on } } }
  driver_output:
    code: 0x01
    parameters: 1
    fields:
      reverse_gates: { bits: 9, symbol: GS, default: off }
      reverse_sources: { bits: 8, symbol: SS, default: off }
      line_groups: { bits: 4-0, symbol: NL, default: 21 } # it scans 8 x (NL + 1) lines
  ac_drive:
    code: 0x02
    parameters: 1
    fields:
      interlace: { bits: 11-10, symbol: FLD, default: 1 }
      line_inversion: { bits: 9, symbol: B/C, default: off }
      exclusive_or: { bits: 8, symbol: EOR, default: off }
      inversion_lines: { bits: 5-0, symbol: NW, default: 0 }
  power_1:
    code: 0x03
    parameters: 1
    fields:
      step_up: { bits: 10-8, symbol: BT, default: 0 }
      step_up_clock: { bits: 7-5, symbol: DC, default: 0 }
      amplifier: { bits: 4-2, symbol: AP, default: 0 }
      sleep: { bits: 1, symbol: SLP, default: off }
      standby: { bits: 0, symbol: STB, default: off }
  power_2: { code: 0x04, parameters: 1, fields: { storage_on_gate: { bits: 15, symbol: CAD, default: off } } }
  entry_mode:
    code: 0x05
    parameters: 1
    fields:
      dither: { bits: 15, symbol: DIT, default: off }
      color_order: { bits: 12, symbol: BGR, values: { rgb: 0, bgr: 1 }, default: rgb, follows: color_order }
      fast_write: { bits: 9, symbol: HWM, default: off }
      rows:
        bits: 5
        symbol: I/D1
        values: &directions { decrement: 0, increment: 1 }
        default: increment
        follows: mirror_y
        map: &mirrored { off: increment, on: decrement }
      columns: { bits: 4, symbol: I/D0, values: *directions, default: increment, follows: mirror_x, map: *mirrored }
      vertical: { bits: 3, symbol: AM, default: off, follows: swap_axes }
      logic: { bits: 2-0, symbol: LG, values: { replace: 0 }, default: replace, fixed: replace }
  compare: { code: 0x06, parameters: 1, fields: { color: { bits: 15-0, symbol: CP, default: 0 } } }
  display_control:
    code: 0x07
    parameters: 1
    fields:
      unused_area: { bits: 12-11, symbol: PT, default: 0 }
      scroll: { bits: 10-9, symbol: VLE, values: { off: 0, first: 1, second: 2, both: 3 }, default: off }
      two_screens: { bits: 8, symbol: SPT, default: off }
      gates: { bits: 5, symbol: GON, default: off }
      gate_timing: { bits: 4, symbol: DTE, default: off }
      eight_colors: { bits: 3, symbol: CL, default: off }
      reverse: # plain glass, as the COG-T180MLH-02's, shows true colours with this on
        { bits: 2, symbol: REV, default: off, follows: inverted, map: { off: on, on: off }, overridable: true }
      display: { bits: 1-0, symbol: D, values: { off: 0, starting: 1, stopping: 2, on: 3 }, default: off }
  frame_cycle:
    code: 0x0B
    parameters: 1
    fields:
      gate_gap: { bits: 15-14, symbol: NO, default: 0 }
      source_delay: { bits: 13-12, symbol: SDT, default: 0 }
      equalize: { bits: 11-10, symbol: EQ, default: 0 }
      divider: { bits: 9-8, symbol: DIV, default: 0 }
      extra_clocks: { bits: 3-0, symbol: RTN, default: 0 }
  power_3: { code: 0x0C, parameters: 1, fields: { reference: { bits: 2-0, symbol: VC, default: 0 } } }
  power_4:
    code: 0x0D
    parameters: 1
    fields:
      low_level: { bits: 11-8, symbol: VRL, default: 0 }
      power: { bits: 4, symbol: PON, default: off }
      high_level: { bits: 3-0, symbol: VRH, default: 0 }
  power_5:
    code: 0x0E
    parameters: 1
    fields:
      vcom: { bits: 13, symbol: VCOMG, default: off }
      vcom_amplitude: { bits: 12-8, symbol: VDV, default: 0 }
      vcom_level: { bits: 4-0, symbol: VCM, default: 0 }
  gate_scan: { code: 0x0F, parameters: 1, fields: { start: { bits: 4-0, symbol: SCN, default: 0 } } }
  vertical_scroll: { code: 0x11, parameters: 1, fields: { line: { bits: 7-0, symbol: VL, default: 0 } } }
  first_screen:
    code: 0x14
    parameters: 1
    fields: # the chip has 176 lines
      start: { bits: 7-0, symbol: SS1, default: 0, max: 175 }
      end: { bits: 15-8, symbol: SE1, default: 255, max: 175, not_below: start }
  second_screen:
    code: 0x15
    parameters: 1
    fields: { start: { bits: 7-0, symbol: SS2, default: 0 }, end: { bits: 15-8, symbol: SE2, default: 255 } }
  column_window:
    code: 0x16
    parameters: 1
    fields: { start: { bits: 7-0, symbol: HSA, default: 0 }, end: { bits: 15-8, symbol: HEA, default: 131 } }
  row_window:
    code: 0x17
    parameters: 1
    fields: { start: { bits: 7-0, symbol: VSA, default: 0 }, end: { bits: 15-8, symbol: VEA, default: 175 } }
  write_mask: { code: 0x20, parameters: 1, fields: { mask: { bits: 15-0, symbol: WM, default: 0 } } }
  address:
    code: 0x21
    parameters: 1
    fields: { column: { bits: 7-0, symbol: AD7-0, default: 0 }, row: { bits: 15-8, symbol: AD15-8, default: 0 } }
  write_memory: { code: 0x22 }
  positive_gamma_1:
    code: 0x30
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PKP1, default: 0 }, lower: { bits: 2-0, symbol: PKP0, default: 0 } }
  positive_gamma_2:
    code: 0x31
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PKP3, default: 0 }, lower: { bits: 2-0, symbol: PKP2, default: 0 } }
  positive_gamma_3:
    code: 0x32
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PKP5, default: 0 }, lower: { bits: 2-0, symbol: PKP4, default: 0 } }
  positive_gradient:
    code: 0x33
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PRP1, default: 0 }, lower: { bits: 2-0, symbol: PRP0, default: 0 } }
  negative_gamma_1:
    code: 0x34
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PKN1, default: 0 }, lower: { bits: 2-0, symbol: PKN0, default: 0 } }
  negative_gamma_2:
    code: 0x35
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PKN3, default: 0 }, lower: { bits: 2-0, symbol: PKN2, default: 0 } }
  negative_gamma_3:
    code: 0x36
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PKN5, default: 0 }, lower: { bits: 2-0, symbol: PKN4, default: 0 } }
  negative_gradient:
    code: 0x37
    parameters: 1
    fields: { upper: { bits: 10-8, symbol: PRN1, default: 0 }, lower: { bits: 2-0, symbol: PRN0, default: 0 } }
  positive_amplitude:
    code: 0x3A
    parameters: 1
    fields: { upper: { bits: 12-8, symbol: VRP1, default: 0 }, lower: { bits: 3-0, symbol: VRP0, default: 0 } }
  negative_amplitude:
    code: 0x3B
    parameters: 1
    fields: { upper: { bits: 12-8, symbol: VRN1, default: 0 }, lower: { bits: 3-0, symbol: VRN0, default: 0 } }

sequences: # each wait spans two frames
  display_on:
    - display_control: { display: starting }
      wait: 50 ms
    - display_control: { gates: on }
    - display_control: { display: on }
      wait: 50 ms
    - display_control: { gate_timing: on }
  display_off:
    - display_control: { display: stopping }
      wait: 50 ms
    - display_control: { gate_timing: off }
      wait: 50 ms
    - display_control: { gates: off, display: off }

operations:
  columns:
    - column_window: { start: $start, end: $end }
  rows:
    - row_window: { start: $start, end: $end }
  origin:
    - address: { column: $column, row: $row }
  scroll:
    - vertical_scroll: $line
    - display_control: { scroll: both }
  set_eight_colors:
    - display_control: { eight_colors: $on }
      note: shows only the top bit of red, green and blue, which saves power
      source: &fields { reconstructed: "fields of COG-T180MLH-02 §7.5, placed as in Rockbox lcd-x5.c" }
  set_vcom:
    - power_5: { vcom_level: $level }
      note: >-
        sets VCM, the level of Vcom, which trims contrast and crosstalk. No source gives it in
        volts, so move it in small steps from init's value, and measure Vcom
      source: *fields
  set_positive_gamma:
    - positive_gamma_1: { lower: $k0, upper: $k1 }
      note: sets the positive gamma curve. k0 to k5 are PKP0 to PKP5, r0 and r1 are PRP0 and PRP1, and v0 and v1 are VRP0 and VRP1
      source: *fields
    - { positive_gamma_2: { lower: $k2, upper: $k3 }, source: *fields }
    - { positive_gamma_3: { lower: $k4, upper: $k5 }, source: *fields }
    - { positive_gradient: { lower: $r0, upper: $r1 }, source: *fields }
    - { positive_amplitude: { lower: $v0, upper: $v1 }, source: *fields }
  set_negative_gamma:
    - negative_gamma_1: { lower: $k0, upper: $k1 }
      note: sets the negative gamma curve. k0 to k5 are PKN0 to PKN5, r0 and r1 are PRN0 and PRN1, and v0 and v1 are VRN0 and VRN1
      source: *fields
    - { negative_gamma_2: { lower: $k2, upper: $k3 }, source: *fields }
    - { negative_gamma_3: { lower: $k4, upper: $k5 }, source: *fields }
    - { negative_gradient: { lower: $r0, upper: $r1 }, source: *fields }
    - { negative_amplitude: { lower: $v0, upper: $v1 }, source: *fields }
