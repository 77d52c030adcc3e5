# The chip is strapped for 128x160 unless the module says otherwise.
format: 1
id: gc9107
kind: chip
name: GC9107
family: color

documents:
  - title: GalaxyCore GC9107, datasheet
    version: V1.2, 2021-01-22
    published: https://github.com/Xinyuan-LilyGO/T-QT/blob/84b7514/doc/GC9107%20DataSheet%20V1.2.pdf
  - title: Sitronix ST7789VW
    version: Version 1.0, 2017-09
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ST7789.pdf
  - title: LovyanGFX, Panel_GC9A01.hpp
    version: commit c14105d
    published: https://github.com/lovyan03/LovyanGFX
  - title: mipidsi
    version: commit d85192a
    published: https://github.com/almindor/mipidsi

supply: { min: 2.5 V, max: 3.3 V, source: { chip: "GC9107 p.139" } } # VDD; VDDI alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "GC9107 pp.137, 139" } }
reset: { pulse: 10 us, required: true, source: { reconstructed: "GC9107 p.9 demands a reset, and ST7789VW p.48 has the time" } }
gaps:
  - { after: reset, wait: 5 ms, source: { reconstructed: "ST7789VW p.49" } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ST7789VW p.49" } }
  - { after: SLPIN, wait: 5 ms, source: { chip: "GC9107 p.74" } }
  - { after: SLPIN, when: { ASLEEP: 0 }, before: SLPOUT, wait: 120 ms, source: { chip: "GC9107 p.75" } }
  - { after: SLPOUT, wait: 5 ms, source: { chip: "GC9107 p.75" } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { chip: "GC9107 p.74" } }
memory: { width: 128, height: 160, source: { chip: "GC9107 pp.40, 84-86" } }

buses:
  i8080:
    - { cycle: 34 ns, low: 17 ns, high: 17 ns, address_setup: 0 ns, address_hold: 0 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: "GC9107 pp.141-142" } }
  spi: # A clock period of 10 ns.
    - { clock: 100 MHz, modes: [0, 3], source: { chip: "GC9107 pp.25, 144" } }
  spi3: # A clock period of 10 ns.
    - { clock: 100 MHz, modes: [0, 3], source: { chip: "GC9107 pp.24, 28, 143" } }

source: { chip: "GC9107 pp.60-64" }
instructions:
  RDDID:             { code: 0x04 }
  RDDST:             { code: 0x09 }
  RDDPM:             { code: 0x0A }
  RDDMADCTL:         { code: 0x0B }
  RDDCOLMOD:         { code: 0x0C }
  RDDIM:             { code: 0x0D }
  RDDSM:             { code: 0x0E }
  RDDSDR:            { code: 0x0F }
  SLPIN:             { code: 0x10, sets: { ASLEEP: 1 } }
  SLPOUT:            { code: 0x11, sets: { ASLEEP: 0 } }
  PTLON:             { code: 0x12, sets: { PARTIAL: 1, SCROLLING: 0 } }
  NORON:             { code: 0x13, sets: { PARTIAL: 0, SCROLLING: 0 } }
  INVOFF:            { code: 0x20, sets: { INVERTED: 0 } }
  INVON:             { code: 0x21, sets: { INVERTED: 1 } }
  DISPOFF:           { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:            { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:             { code: 0x2A, parameters: ["SC[15:8]", "SC[7:0]", "EC[15:8]", "EC[7:0]"] }
  RASET:             { code: 0x2B, parameters: ["SP[15:8]", "SP[7:0]", "EP[15:8]", "EP[7:0]"] }
  RAMWR:             { code: 0x2C, does: write_from_start }
  PTLAR:             { code: 0x30, parameters: ["SR[15:8]", "SR[7:0]", "ER[15:8]", "ER[7:0]"] }
  VSCRDEF:           { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  TEOFF:             { code: 0x34, sets: { TEARING: 0 } }
  TEON:              { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"] }
  MADCTL:            { code: 0x36, parameters: ["MY MX MV ML BGR ---"] }
  VSCSAD:            { code: 0x37, sets: { SCROLLING: 1 }, parameters: [0x00, "SSA[7:0]"] }
  IDMOFF:            { code: 0x38, sets: { IDLE: 0 } }
  IDMON:             { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:            { code: 0x3A, parameters: ["----- IFPF[2:0]"] }
  STE:               { code: 0x44, parameters: 1 }
  GSCAN:             { code: 0x45 }
  RDID1:             { code: 0xDA }
  RDID2:             { code: 0xDB }
  RDID3:             { code: 0xDC }
  RDID4:             { code: 0xD3 }
  # Internal set, which FEh and then EFh open
  INREGEN1:          { code: 0xFE, sets: { INTER_FIRST: 1 } }
  INREGEN2:          { code: 0xEF, when: { INTER_FIRST: 1 }, sets: { INTER: 1 } }
  INREGEN2 too soon: { code: 0xEF }
  FRS:               { code: 0xA8, when: { INTER: 1 }, parameters: ["0 RTN[6:0]"] }
  COMPLEMENT:        { code: 0xAC, when: { INTER: 1 }, parameters: ["EPF[1:0] ------"] }
  PORCH:             { code: 0xAD, when: { INTER: 1 }, parameters: ["0 FP[6:0]", "0 BP[6:0]"] }
  INVCTRL:           { code: 0xCB, when: { INTER: 1 }, parameters: ["00000 INV_CTL[2:0]"] }
  AVDD_VCL_SET:      { code: 0xE2, when: { INTER: 1 }, parameters: [0x6D, 0x6E, "0 AVDD_AD[2:0] 0 VCL_AD[2:0]"] }
  AVDD_VCL_CLK:      { code: 0xE3, when: { INTER: 1 }, parameters: 1 }
  VREG_CTL:          { code: 0xE7, when: { INTER: 1 }, parameters: ["0 VREG_AD[6:0]"] }
  VGH_SET:           { code: 0xE8, when: { INTER: 1 }, parameters: ["----- VGHS[2:0]"] }
  VGL_SET:           { code: 0xE9, when: { INTER: 1 }, parameters: ["----- VGLS[2:0]"] }
  VGH_VGL_CLK:       { code: 0xEA, when: { INTER: 1 }, parameters: ["VGH_CLK_DIV[3:0] VGL_CLK_DIV[3:0]"] }
  SET_GAMMA1:        { code: 0xF0, when: { INTER: 1 }, parameters: 14 }
  SET_GAMMA2:        { code: 0xF1, when: { INTER: 1 }, parameters: 14 }
  # Not in the list, but in the vendor's table. The pages of the internal set name B1h, B2h and B6h.
  factory AB:        { code: 0xAB, parameters: 1,
                       source: &vendor { reconstructed: "LovyanGFX Panel_GC9A01.hpp; GC9107 pp.119-131" } }
  factory B0:        { code: 0xB0, parameters: 1, source: *vendor }
  factory B1:        { code: 0xB1, parameters: 1, source: *vendor }
  factory B2:        { code: 0xB2, parameters: 1, source: *vendor }
  factory B3:        { code: 0xB3, parameters: 1, source: *vendor }
  factory B4:        { code: 0xB4, parameters: 1, source: *vendor }
  factory B6:        { code: 0xB6, parameters: 1, source: *vendor }
  factory B7:        { code: 0xB7, parameters: 1, source: *vendor }
  factory B8:        { code: 0xB8, parameters: 1, source: *vendor }
  factory C6:        { code: 0xC6, parameters: 1, source: *vendor }
  factory C7:        { code: 0xC7, parameters: 1, source: *vendor }

defaults:
  - source: { chip: "GC9107 pp.61-62, 74-107" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0,
      SC: 0, EC: 0x7F, SP: 0, EP: 0x9F, TFA: 0, VSA: 0xA0, BFA: 0, SSA: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, IFPF: 6
      }
  - source: { chip: "GC9107 pp.63, 117-131" }
    values: {
      INTER_FIRST: 0, INTER: 0, RTN: 0x16, EPF: 3, FP: 0x12, BP: 0x0A, INV_CTL: 2,
      AVDD_AD: 4, VCL_AD: 5, VREG_AD: 0x50, VGHS: 3, VGLS: 3, VGH_CLK_DIV: 9, VGL_CLK_DIV: 4
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0 }
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { IFPF: 5 }
  bgr: { BGR: 1 }
  mirror_x: { MX: 1 }
  mirror_y: { MY: 1 }
  swap_axes: { MV: 1 }
  column_start: SC
  column_end: EC
  row_start: SP
  row_end: EP
  scrolling: { SCROLLING: 1 }
  scroll: SSA
  scroll_top: TFA
  scroll_height: VSA
  counts_upwards: { ML: 1 }
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, INVERTED, IFPF, TEARING, M, SCROLLING, TFA, VSA, BFA, SSA,
  INTER_FIRST, INTER, RTN, EPF, FP, BP, INV_CTL, AVDD_AD, VCL_AD, VREG_AD, VGHS, VGLS, VGH_CLK_DIV, VGL_CLK_DIV
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, and holds noise.
flows:
  - flow: power_on
    source: { chip: "GC9107 pp.75, 107" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: "GC9107 p.75" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: "GC9107 p.74" } }

limits:
  - { at_most: { VGHS: 5 }, reason: higher values are reserved, source: { chip: "GC9107 p.129" } }
  - { at_least: { FP: 2, BP: 2 }, protects: false, reason: shorter porches are inhibited, source: { chip: "GC9107 p.120" } }

errata:
  - problem: The scrolling area resets to A2h in the list, and to A0h on its own page.
    reading: A0h, which is the 160 lines.
    source: { chip: "GC9107 pp.61, 95" }
  - problem: The fixed bits of VGH_SET and VGL_SET do not fit their reset values.
    reading: They are not checked.
    source: { chip: "GC9107 pp.63, 129-130" }
  - problem: The vendor's table sets bits of ACh that the datasheet prints as 0.
    reading: They are not checked.
    source: { reconstructed: "GC9107 p.119; LovyanGFX Panel_GC9A01.hpp" }
  - problem: Display inversion control is headed B4h, and its bits are CBh.
    reading: CBh. The vendor's table sends B4h, whose meaning is not known.
    source: { reconstructed: "GC9107 pp.63, 121; LovyanGFX Panel_GC9A01.hpp" }
