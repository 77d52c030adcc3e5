# The datasheet calls rows pages.
format: 1
id: ili9341
kind: chip
name: ILI9341
family: color

documents:
  - title: Ilitek ILI9341, specification
    version: V1.11
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ILI9341.pdf
  - title: Adafruit's Adafruit_ILI9341.cpp
    version: commit 70abdc1
    published: https://github.com/adafruit/Adafruit_ILI9341

supply: { min: 2.5 V, max: 3.3 V, source: { chip: ILI9341 p.236 } } # VCI; VDDI alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ILI9341 pp.235-236" } }
reset: { pulse: 10 us, source: { chip: ILI9341 p.230 } }
gaps:
  - { after: reset, wait: 5 ms, source: { chip: ILI9341 p.230 } }
  - { after: reset, before: sleep out, wait: 120 ms, source: { chip: ILI9341 p.230 } }
  - { after: software reset, wait: 5 ms, source: { chip: ILI9341 p.90 } }
  - { after: software reset, when: { ASLEEP: 0 }, before: sleep out, wait: 120 ms, source: { chip: ILI9341 p.90 } }
  - { after: enter sleep mode, wait: 5 ms, source: { chip: ILI9341 p.100 } }
  - { after: enter sleep mode, when: { ASLEEP: 0 }, before: sleep out, wait: 120 ms, source: { chip: ILI9341 p.101 } }
  - { after: sleep out, wait: 5 ms, source: { chip: ILI9341 p.101 } }
  - { after: sleep out, when: { ASLEEP: 1 }, before: enter sleep mode, wait: 120 ms, source: { chip: ILI9341 p.100 } }
  - { after: sleep out, when: { ASLEEP: 1 }, before: display on, wait: 94 ms, source: { chip: ILI9341 pp.219-221 } }
memory: { width: 240, height: 320, line_group: 8, source: { chip: ILI9341 p.208 } }

buses:
  i8080:
    - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: ILI9341 p.238 } }
  spi:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "ILI9341 pp.35, 243" } }
  spi3:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: "ILI9341 pp.40, 242" } }

source: { chip: ILI9341 pp.83-87 }
instructions:
  no operation:                  { code: 0x00 }
  software reset:                { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, BGR, MH, DPI, DBI],
                                   source: { chip: "ILI9341 pp.90, 134, 228" } }
  read identification:           { code: 0x04 }
  read status:                   { code: 0x09 }
  read power mode:               { code: 0x0A }
  read MADCTL:                   { code: 0x0B }
  read pixel format:             { code: 0x0C }
  read image format:             { code: 0x0D }
  read signal mode:              { code: 0x0E }
  read self-diagnostic result:   { code: 0x0F }
  enter sleep mode:              { code: 0x10, sets: { ASLEEP: 1 } }
  sleep out:                     { code: 0x11, sets: { ASLEEP: 0 } }
  partial mode on:               { code: 0x12, sets: { PARTIAL: 1, SCROLLING: 0 } }
  normal display mode on:        { code: 0x13, sets: { PARTIAL: 0, SCROLLING: 0 } }
  display inversion off:         { code: 0x20, sets: { INVERTED: 0 } }
  display inversion on:          { code: 0x21, sets: { INVERTED: 1 } }
  gamma set:                     { code: 0x26, parameters: ["GC[7:0]"] }
  display off:                   { code: 0x28, sets: { DISPLAY: 0 } }
  display on:                    { code: 0x29, sets: { DISPLAY: 1 } }
  column address set:            { code: 0x2A, parameters: ["SC[15:8]", "SC[7:0]", "EC[15:8]", "EC[7:0]"] }
  page address set:              { code: 0x2B, parameters: ["SP[15:8]", "SP[7:0]", "EP[15:8]", "EP[7:0]"] }
  memory write:                  { code: 0x2C, does: write_from_start }
  color set:                     { code: 0x2D, parameters: 128, sets: { OWN_COLORS: 1 } }
  memory read:                   { code: 0x2E }
  partial area:                  { code: 0x30, parameters: ["SR[15:8]", "SR[7:0]", "ER[15:8]", "ER[7:0]"] }
  vertical scrolling definition: { code: 0x33,
                                   parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  tearing effect line off:       { code: 0x34, sets: { TEARING: 0 } }
  tearing effect line on:        { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"] }
  memory access control:         { code: 0x36, parameters: ["MY MX MV ML BGR MH --"] }
  vertical scrolling start:      { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["VSP[15:8]", "VSP[7:0]"] }
  idle mode off:                 { code: 0x38, sets: { IDLE: 0 } }
  idle mode on:                  { code: 0x39, sets: { IDLE: 1 } }
  pixel format set:              { code: 0x3A, parameters: ["- DPI[2:0] - DBI[2:0]"] }
  write memory continue:         { code: 0x3C, does: write_memory }
  read memory continue:          { code: 0x3E }
  set tear scanline:             { code: 0x44, parameters: 2 }
  get scanline:                  { code: 0x45 }
  write display brightness:      { code: 0x51, parameters: 1 }
  read display brightness:       { code: 0x52 }
  write CTRL display:            { code: 0x53, parameters: 1 }
  read CTRL display:             { code: 0x54 }
  write CABC:                    { code: 0x55, parameters: 1 }
  read CABC:                     { code: 0x56 }
  write CABC minimum:            { code: 0x5E, parameters: 1 }
  read CABC minimum:             { code: 0x5F }
  read ID1:                      { code: 0xDA }
  read ID2:                      { code: 0xDB }
  read ID3:                      { code: 0xDC }
  # Extended set
  RGB interface control:         { code: 0xB0, parameters: 1 }
  frame control (normal):        { code: 0xB1, parameters: ["------ DIVA[1:0]", "--- RTNA[4:0]"] }
  frame control (idle):          { code: 0xB2, parameters: 2 }
  frame control (partial):       { code: 0xB3, parameters: 2 }
  display inversion control:     { code: 0xB4, parameters: ["----- NLA NLB NLC"] }
  blanking porch control:        { code: 0xB5, parameters: 4 }
  display function control:      { code: 0xB6, fewest_parameters: 3,
                                   parameters: ["---- PTG[1:0] PT[1:0]", "REV GS SS SM ISC[3:0]", "-- NL[5:0]", "-- PCDIV[5:0]"] }
  entry mode set:                { code: 0xB7, parameters: ["---- 0 GON DTE GAS"] }
  backlight control 1:           { code: 0xB8, parameters: 1 }
  backlight control 2:           { code: 0xB9, parameters: 1 }
  backlight control 3:           { code: 0xBA, parameters: 1 }
  backlight control 4:           { code: 0xBB, parameters: 1 }
  backlight control 5:           { code: 0xBC, parameters: 1 }
  backlight control 7:           { code: 0xBE, parameters: 1 }
  backlight control 8:           { code: 0xBF, parameters: 1 }
  power control 1:               { code: 0xC0, parameters: ["-- VRH[5:0]"] }
  power control 2:               { code: 0xC1, parameters: ["----- BT[2:0]"] }
  VCOM control 1:                { code: 0xC5, parameters: ["- VMH[6:0]", "- VML[6:0]"] }
  VCOM control 2:                { code: 0xC7, parameters: ["nVM VMF[6:0]"] }
  NV memory write:               { code: 0xD0, parameters: 2 }
  NV memory protection key:      { code: 0xD1, parameters: 3 }
  NV memory status read:         { code: 0xD2 }
  read ID4:                      { code: 0xD3 }
  positive gamma correction:     { code: 0xE0, parameters: 15 }
  negative gamma correction:     { code: 0xE1, parameters: 15 }
  digital gamma control 1:       { code: 0xE2, parameters: 16 }
  digital gamma control 2:       { code: 0xE3, parameters: 64 }
  interface control:             { code: 0xF6,
                                   parameters: ["MY_EOR MX_EOR MV_EOR - BGR_EOR -- WEMODE", "-- EPF[1:0] -- MDT[1:0]", "-- ENDIAN - DM[1:0] RM RIM"] }
  power control A:               { code: 0xCB, parameters: 5, source: { chip: ILI9341 p.195 } }
  power control B:               { code: 0xCF, parameters: 3, source: { chip: ILI9341 p.196 } }
  driver timing control A:       { code: 0xE8, parameters: 3, source: { chip: ILI9341 p.197 } }
  driver timing control A (E9):  { code: 0xE9, parameters: 3, source: { chip: ILI9341 p.198 } }
  driver timing control B:       { code: 0xEA, parameters: 2, source: { chip: ILI9341 p.199 } }
  power on sequence control:     { code: 0xED, parameters: 4, source: { chip: ILI9341 p.200 } }
  enable 3G:                     { code: 0xF2, parameters: 1, source: { chip: ILI9341 p.201 } }
  pump ratio control:            { code: 0xF7, parameters: 1, source: { chip: ILI9341 p.202 } }
  # Not in this version of the datasheet, but in the usual init table.
  factory EF:                    { code: 0xEF, parameters: 3, source: { reconstructed: Adafruit_ILI9341.cpp } }

defaults:
  - source: { chip: "ILI9341 pp.84, 105, 134, 228" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0, GC: 1,
      SC: 0, EC: 0xEF, SP: 0, EP: 0x13F, SR: 0, ER: 0x13F, TFA: 0, VSA: 0x140, BFA: 0, VSP: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, MH: 0, DPI: 6, DBI: 6
      }
  - source: { chip: "ILI9341 pp.85-87, 168, 178, 183" }
    values: {
      DIVA: 0, RTNA: 0x1B, NLA: 0, NLB: 1, NLC: 0,
      PTG: 2, PT: 2, REV: 1, GS: 0, SS: 0, SM: 0, ISC: 2, NL: 0x27, GON: 1, DTE: 1, GAS: 0,
      VRH: 0x21, BT: 0, VMH: 0x31, VML: 0x3C, nVM: 1, VMF: 0x40,
      MY_EOR: 0, MX_EOR: 0, MV_EOR: 0, BGR_EOR: 0, WEMODE: 1, EPF: 0, MDT: 0, ENDIAN: 0, DM: 0, RM: 0, RIM: 0
      }
  - source: { reconstructed: "no public driver loads the colour table, and their colours are true" }
    values: { OWN_COLORS: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0, GON: 1, DTE: 1, SM: 0, RM: 0, DM: 0, MDT: 0 }
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { DBI: 5 }
  rgb666: { DBI: 6 }
  bgr: { BGR: 1 }
  mirror_x: { MX: 1 }
  mirror_y: { MY: 1 }
  swap_axes: { MV: 1 }
  column_start: SC
  column_end: EC
  row_start: SP
  row_end: EP
  scrolling: { SCROLLING: 1 }
  scroll: VSP
  scroll_top: TFA
  scroll_height: VSA
  counts_upwards: { ML: 1 }
  little_endian: { ENDIAN: 1 }
  last_line: NL
reverses: # pp.164-167, 192
  bgr: { BGR_EOR: 1 }
  inverted: { REV: 0 }
  mirror_x: { MX_EOR: 1 }
  mirror_y: { MY_EOR: 1 }
  swap_axes: { MV_EOR: 1 }
  flip_x: { SS: 1 }
  flip_y: { GS: 1 }
effects: [PARTIAL, IDLE]
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, MH, INVERTED, DPI, DBI, GC, TEARING, M, SCROLLING, TFA, VSA, BFA, VSP,
  DIVA, RTNA, NLA, NLB, NLC, PTG, PT, ISC, GAS, VRH, BT, VMH, VML, nVM, VMF, EPF, RIM, PCDIV
  ]

# The chart has settings before sleep out. They may come on either side of it.
flows:
  - flow: power_on
    source: { chip: "ILI9341 pp.134, 219-221" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: ILI9341 p.101 } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: ILI9341 p.100 } }

limits:
  - { at_least: { VRH: 3 }, at_most: { BT: 3, VML: 0x64 }, reason: no voltage is given for other values,
      source: { chip: ILI9341 pp.178-180 } }
  - { at_least: { RTNA: 0x10 }, protects: false, reason: fewer clocks a line are prohibited, source: { chip: ILI9341 p.155 } }
  - { at_most: { VRH: 0x2B, VMH: 0x5C }, reason: more takes GVDD or VCOMH above 5 V,
      source: { chip: "ILI9341 pp.178, 180, 236" } }
  - { never: [NV memory write, NV memory protection key], reason: they program the chip's memory for good,
      source: { chip: ILI9341 pp.184-185 } }

errata:
  - problem: The chart waits 60 ms after sleep out, and then 80 ms or at least two frames, before display on.
    reading: 94 ms, which is the 60 ms and the two frames.
    source: { chip: ILI9341 pp.219-221 }
  - problem: VRH resets to 26h in the command list, and to 21h on its own page.
    reading: 21h.
    source: { chip: "ILI9341 pp.86, 178" }
  - problem: A software reset restores the pixel format in the reset table, but not on the command's page.
    reading: It does not, which is the harder case for a driver.
    source: { chip: "ILI9341 pp.134, 228" }
  - problem: Display function control has four parameters, and the last is the clock of the RGB interface.
    reading: Three are enough on SPI.
    source: { reconstructed: "ILI9341 p.86; Adafruit_ILI9341.cpp" }
  - problem: Backlight controls 1 to 5 have two parameters in the list, and one on their own pages.
    reading: One.
    source: { chip: "ILI9341 pp.86, 169-175" }
  - problem: GAS resets to 1 in the command list, and to 0 on its own page.
    reading: It resets to 0.
    source: { chip: "ILI9341 pp.86, 168" }
  - problem: nVM resets to 0 in the text, and to 1 in the table of defaults.
    reading: It resets to 1.
    source: { chip: ILI9341 pp.182-183 }
  - problem: The page for E9h prints the code E8h in its table.
    reading: E9h, as its heading has.
    source: { chip: ILI9341 p.198 }
