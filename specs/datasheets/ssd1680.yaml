# The chip with black and white glass. The SSD1681 has the same command table on the same pages.
format: 1
id: ssd1680
kind: chip
name: SSD1680
family: epaper

documents:
  - title: Solomon Systech SSD1680
    version: Rev 0.14, June 2019
    published: https://github.com/CursedHardware/epd-driver-ic/blob/3b776e3/SSD1680.pdf
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

supply: { min: 2.2 V, max: 3.7 V, source: { chip: SSD1680 p.40 } }
levels:
  - { input_high: 80%, input_max: supply + 0.5 V, output_high: 90%, source: { chip: SSD1680 p.40 } }
power_on:
  - { wait: 10 ms, source: { chip: SSD1680 p.39 } }
reset: { pulse: 2 ms, required: true, source: { reconstructed: "GxEPD2's README; the datasheet gives no length" } }
memory: { width: 176, height: 296, source: { chip: SSD1680 p.13 } }

buses:
  spi:
    - { clock: 20 MHz, modes: [0, 3], source: { chip: SSD1680 p.42 } }

epaper:
  busy: { level: high, in_deep_sleep: true, source: { chip: "SSD1680 pp.23, 25" } }
  times:
    reset: 10 ms
    power_on: 96 ms
    power_off: 141 ms
    full_refresh: 2918 ms
    partial_refresh: 458 ms
    source: { reconstructed: "GxEPD2's measurements of the GDEM029T94" }
  exchanges_planes:
    source: { reconstructed: "GxEPD2 counts on it for the GDEY0213B74; SSD1680 p.30 calls it ping-pong" }
  high_voltage:
    source: { reconstructed: "the precautions in Waveshare's e-paper manuals, as users quote them" }
  waveform: { source: { chip: SSD1680 pp.15-16 } }
  partial_refreshes:
    most: 5
    source: { reconstructed: "Waveshare's 2.13 inch V4 specification, as users quote it" }

source: { chip: SSD1680 pp.20-33 }
instructions:
  driver output control:    { code: 0x01, parameters: ["MUX[7:0]", "0000000 MUX[8]", "00000 GD SM TB"] }
  gate driving voltage:     { code: 0x03, parameters: 1, does: write_waveform }
  source driving voltage:   { code: 0x04, parameters: 3, does: write_waveform }
  program initial code:     { code: 0x08 }
  write initial code:       { code: 0x09, parameters: 4 }
  booster soft start:       { code: 0x0C, parameters: ["PHASE1[7:0]", "PHASE2[7:0]", "PHASE3[7:0]", "00 DURATION[5:0]"] }
  deep sleep mode:          { code: 0x10, parameters: ["000000 SLEEP[1:0]"] }
  data entry mode:          { code: 0x11, parameters: ["00000 AM IDY IDX"] }
  SW reset:                 { code: 0x12, does: reset, keeps: [SLEEP] }
  HV ready detection:       { code: 0x14, parameters: 1, does: measure }
  VCI detection:            { code: 0x15, parameters: 1, does: measure }
  temperature sensor:       { code: 0x18, parameters: ["SENSOR[7:0]"] }
  write temperature:        { code: 0x1A, parameters: 2, fewest_parameters: 1, does: write_temperature }
  command to sensor:        { code: 0x1C, parameters: 3, does: measure }
  master activation:        { code: 0x20, does: activate }
  display update control 1: { code: 0x21, parameters: ["RED[3:0] BW[3:0]", "SOURCES 0000000"], fewest_parameters: 1 }
  display update control 2: { code: 0x22, parameters: ["CLKEN ANALOGEN SENSE LOAD MODE2 DISPLAY ANALOGOFF CLKOFF"] }
  write RAM (black white):  { code: 0x24, does: write_new }
  write RAM (red):          { code: 0x26, does: write_old }
  VCOM sense:               { code: 0x28, does: write_waveform }
  VCOM sense duration:      { code: 0x29, parameters: 1 }
  program VCOM OTP:         { code: 0x2A }
  VCOM control:             { code: 0x2B, parameters: [0x04, 0x63] }
  write VCOM register:      { code: 0x2C, parameters: 1, does: write_waveform }
  program WS OTP:           { code: 0x30 }
  load WS OTP:              { code: 0x31, does: measure }
  write LUT register:       { code: 0x32, parameters: 153, does: write_waveform }
  CRC calculation:          { code: 0x34, does: measure }
  program OTP selection:    { code: 0x36 }
  display option:           { code: 0x37, parameters: 10, does: write_waveform }
  write user ID:            { code: 0x38, parameters: 10 }
  OTP program mode:         { code: 0x39, parameters: 1 }
  border waveform control:  { code: 0x3C, parameters: ["VBD[1:0] VBDLEVEL[1:0] 0 GSC GS[1:0]"] }
  end option:               { code: 0x3F, parameters: 1, does: write_waveform }
  read RAM option:          { code: 0x41, parameters: 1 }
  RAM X start and end:      { code: 0x44, parameters: ["00 XSA[5:0]", "00 XEA[5:0]"] }
  RAM Y start and end:      { code: 0x45, parameters: ["YSA[7:0]", "0000000 YSA[8]", "YEA[7:0]", "0000000 YEA[8]"] }
  RAM X counter:            { code: 0x4E, parameters: ["00 XAD[5:0]"] }
  RAM Y counter:            { code: 0x4F, parameters: ["YAD[7:0]", "0000000 YAD[8]"] }
  NOP:                      { code: 0x7F }

defaults:
  - source: { chip: SSD1680 pp.20-33 }
    values: {
      MUX: 0x127, GD: 0, SM: 0, TB: 0, PHASE1: 0x8B, PHASE2: 0x9C, PHASE3: 0x96, DURATION: 0x0F,
      SLEEP: 0, AM: 0, IDY: 1, IDX: 1, SENSOR: 0x48, RED: 0, BW: 0, SOURCES: 0,
      CLKEN: 1, ANALOGEN: 1, SENSE: 1, LOAD: 1, MODE2: 1, DISPLAY: 1, ANALOGOFF: 1, CLKOFF: 1,
      VBD: 3, VBDLEVEL: 0, GSC: 0, GS: 0, XSA: 0, XEA: 0x15, YSA: 0, YEA: 0x127, XAD: 0, YAD: 0
      }

roles:
  working: { GD: 0, SM: 0, BW: [0, 8] }
  asleep: { SLEEP: [1, 3] }
  standby: { SLEEP: 3 } # p.41
  inverted: { BW: 8 }
  old_bypassed: { RED: 4 }
  old_inverted: { RED: 8 }
  flip_y: { TB: 1 }
  vertical: { AM: 1 }
  column_decrement: { IDX: 0 }
  row_decrement: { IDY: 0 }
  senses_temperature: { SENSOR: 0x80 }
  stage_power_on: { CLKEN: 1, ANALOGEN: 1 } # p.26 lists no analog without the clock
  stage_sense: { SENSE: 1 }
  stage_load: { LOAD: 1 }
  stage_partial: { MODE2: 1 }
  stage_refresh: { DISPLAY: 1 }
  stage_power_off: { ANALOGOFF: 1 }
  column: XAD
  row: YAD
  column_start: XSA
  column_end: XEA
  row_start: YSA
  row_end: YEA
  last_line: MUX
free: [XEA, YEA, VBD, VBDLEVEL, GSC, GS]
wiring: [SOURCES]

limits:
  - never: [program initial code, program VCOM OTP, program WS OTP, program OTP selection, OTP program mode]
    reason: they overwrite the panel's waveforms for good
    source: { chip: "SSD1680 pp.21, 27, 29-30" }

flows:
  - flow: power_on
    source: { chip: SSD1680 p.39 }
    steps:
      - { command: 0x12, wait: 10 ms }
      - any_order: [command: 0x01, command: 0x11, command: 0x44, command: 0x45, command: 0x3C]
      - { command: 0x18, data: [0x80] }
  - flow: sleep
    source: { chip: SSD1680 p.39 }
    steps: [{ command: 0x10, data: ["000000 - 1"] }]

errata:
  - problem: Command 0x22 is given as a list of twelve values, and its bits have no names.
    reading: Each bit is one stage, in the order in which the list adds them. GxEPD2 sends other values that fit this.
    source: { chip: SSD1680 p.26 }
  - problem: The datasheet does not say what display mode 2 is, or what the red RAM then holds.
    reading: It is the partial refresh, and the red RAM holds the old picture.
    source: { reconstructed: GxEPD2 }
  - problem: The default of MUX is 0x127 in the command table, and 0x13F in the description.
    reading: 0x127, as the chip has 296 gates.
    source: { chip: "SSD1680 pp.20, 34" }
  - problem: The reads, and the fills of RAM with a pattern (0x46 and 0x47), are not simulated.
    reading: They are left out of this table, and so are reported as unknown.
    source: { chip: SSD1680 p.32 }
