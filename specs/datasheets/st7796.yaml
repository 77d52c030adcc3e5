format: 1
id: st7796
kind: chip
name: ST7796S
family: color

documents:
  - title: Sitronix ST7796S
    version: V1.0, 2014-11
    published: https://github.com/rzeldent/platformio-espressif32-sunton/blob/4aa6a15/assets/datasheets/ST7796S.pdf
  - title: Sitronix ST7789VW
    version: Version 1.0, 2017-09
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ST7789.pdf
  - title: TFT_eSPI, ST7796_Init.h and ST7796_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

supply: { min: 2.5 V, max: 3.3 V, source: { chip: "ST7796S p.48" } } # VDD; VDDI alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.5 V, output_high: 80%, source: { chip: "ST7796S pp.46, 48" } }
reset: { pulse: 10 us, source: { reconstructed: "ST7789VW pp.48-49, as this datasheet has no times for reset" } }
gaps:
  - { after: reset, wait: 5 ms, source: { reconstructed: "ST7789VW p.49" } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ST7789VW p.49" } }
  - { after: SWRESET, wait: 5 ms, source: { chip: "ST7796S pp.141-142" } }
  - { after: SWRESET, when: { ASLEEP: 1 }, before: SLPOUT, wait: 120 ms, source: { chip: "ST7796S pp.141-142" } }
  - { after: SLPIN, wait: 5 ms, source: { chip: "ST7796S p.159" } }
  - { after: SLPOUT, wait: 5 ms, source: { chip: "ST7796S p.161" } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { chip: "ST7796S p.159" } }
memory: { width: 320, height: 480, line_group: 8, source: { chip: "ST7796S pp.171, 221" } }

buses:
  i8080:
    - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 10 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: "ST7796S pp.51-52" } }
  spi: # A clock period of 66 ns.
    - { clock: 15151515 Hz, modes: [0, 3], source: { chip: "ST7796S pp.54, 90" } }

source: { chip: "ST7796S pp.131-140" }
instructions:
  NOP:       { code: 0x00 }
  SWRESET:   { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, RGB, MH, RGB_FORMAT, FORMAT],
               source: { chip: "ST7796S pp.141, 184, 191" } }
  RDDID:     { code: 0x04 }
  RDNUMED:   { code: 0x05 }
  RDDST:     { code: 0x09 }
  RDDPM:     { code: 0x0A }
  RDDMADCTL: { code: 0x0B }
  RDDCOLMOD: { code: 0x0C }
  RDDIM:     { code: 0x0D }
  RDDSM:     { code: 0x0E }
  RDDSDR:    { code: 0x0F }
  SLPIN:     { code: 0x10, sets: { ASLEEP: 1 } }
  SLPOUT:    { code: 0x11, sets: { ASLEEP: 0 } }
  PTLON:     { code: 0x12, sets: { PARTIAL: 1, SCROLLING: 0 } }
  NORON:     { code: 0x13, sets: { PARTIAL: 0, SCROLLING: 0 } }
  INVOFF:    { code: 0x20, sets: { INVERTED: 0 } }
  INVON:     { code: 0x21, sets: { INVERTED: 1 } }
  DISPOFF:   { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:    { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:     { code: 0x2A, parameters: ["XS[15:8]", "XS[7:0]", "XE[15:8]", "XE[7:0]"] }
  RASET:     { code: 0x2B, parameters: ["YS[15:8]", "YS[7:0]", "YE[15:8]", "YE[7:0]"] }
  RAMWR:     { code: 0x2C, does: write_from_start }
  RAMRD:     { code: 0x2E }
  PTLAR:     { code: 0x30, parameters: ["PSL[15:8]", "PSL[7:0]", "PEL[15:8]", "PEL[7:0]"] }
  VSCRDEF:   { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  TEOFF:     { code: 0x34, sets: { TEARING: 0 } }
  TEON:      { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- TEM"] }
  MADCTL:    { code: 0x36, parameters: ["MY MX MV ML RGB MH --"] }
  VSCSAD:    { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["VSP[15:8]", "VSP[7:0]"] }
  IDMOFF:    { code: 0x38, sets: { IDLE: 0 } }
  IDMON:     { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:    { code: 0x3A, parameters: ["0 RGB_FORMAT[2:0] 0 FORMAT[2:0]"] }
  RAMWRC:    { code: 0x3C, does: write_memory }
  RAMRDC:    { code: 0x3E }
  STE:       { code: 0x44, parameters: 2 }
  GSCAN:     { code: 0x45 }
  WRDISBV:   { code: 0x51, parameters: 1 }
  RDDISBV:   { code: 0x52 }
  WRCTRLD:   { code: 0x53, parameters: 1 }
  RDCTRLD:   { code: 0x54 }
  WRCABC:    { code: 0x55, parameters: 1 }
  RDCABC:    { code: 0x56 }
  WRCABCMB:  { code: 0x5E, parameters: 1 }
  RDCABCMB:  { code: 0x5F }
  RDFCS:     { code: 0xAA }
  RDCCS:     { code: 0xAF }
  RDID1:     { code: 0xDA }
  RDID2:     { code: 0xDB }
  RDID3:     { code: 0xDC }
  CSCON:     { code: 0xF0, parameters: ["KEY[7:0]"] }
  # Table 2, which CSCON opens
  IFMODE:    { code: 0xB0, when: { KEY: 0x96 }, parameters: 1 }
  FRMCTR1:   { code: 0xB1, when: { KEY: 0x96 }, parameters: ["FRS[3:0] 00 DIVA[1:0]", "000 RTNA[4:0]"] }
  FRMCTR2:   { code: 0xB2, when: { KEY: 0x96 }, parameters: 2 }
  FRMCTR3:   { code: 0xB3, when: { KEY: 0x96 }, parameters: 2 }
  DIC:       { code: 0xB4, when: { KEY: 0x96 }, parameters: ["------ DINV[1:0]"] }
  BPC:       { code: 0xB5, when: { KEY: 0x96 }, parameters: ["VFP[7:0]", "VBP[7:0]", 0x00, "HBP[7:0]"] }
  DFC:       { code: 0xB6, when: { KEY: 0x96 },
               parameters: ["BYPASS RCM RM 0 PTG[1:0] PT[1:0]", "- GS SS SM ISC[3:0]", "00 NL[5:0]"] }
  EM:        { code: 0xB7, when: { KEY: 0x96 }, parameters: ["EPF[1:0] 00 DSTB GON DTE 0"] }
  PWR1:      { code: 0xC0, when: { KEY: 0x96 }, parameters: ["AVDDS[1:0] AVCLS[1:0] ----", "0 VGHS[2:0] 0 VGLS[2:0]"] }
  PWR2:      { code: 0xC1, when: { KEY: 0x96 }, parameters: ["0 VRH[6:0]"] }
  PWR3:      { code: 0xC2, when: { KEY: 0x96 }, parameters: ["1010 SOP[1:0] GOP[1:0]"] }
  VCMPCTL:   { code: 0xC5, when: { KEY: 0x96 }, parameters: ["-- VCMP[5:0]"] }
  VCMOFFSET: { code: 0xC6, when: { KEY: 0x96 }, parameters: ["VMFSEL - VMF_REG[5:0]"] }
  NVMADW:    { code: 0xD0, when: { KEY: 0x96 }, parameters: 2 }
  NVMBPROG:  { code: 0xD1, when: { KEY: 0x96 }, parameters: 3 }
  NVMSTRD:   { code: 0xD2, when: { KEY: 0x96 } }
  RDID4:     { code: 0xD3, when: { KEY: 0x96 } }
  PGC:       { code: 0xE0, when: { KEY: 0x96 }, parameters: 14 }
  NGC:       { code: 0xE1, when: { KEY: 0x96 }, parameters: 14 }
  DGC1:      { code: 0xE2, when: { KEY: 0x96 }, parameters: 64 }
  DGC2:      { code: 0xE3, when: { KEY: 0x96 }, parameters: 64 }
  DOCA:      { code: 0xE8, when: { KEY: 0x96 }, parameters: 8 }
  SPIRC:     { code: 0xFB, when: { KEY: 0x96 }, parameters: 1 }

defaults:
  - source: { chip: "ST7796S pp.159-191" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0,
      XS: 0, XE: 0x13F, YS: 0, YE: 0x1DF, TFA: 0, VSA: 0x1E0, BFA: 0, VSP: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, RGB: 0, MH: 0, FORMAT: 6
      }
  - source: { chip: "ST7796S pp.213-239" }
    values: {
      KEY: 0, FRS: 0xA, DIVA: 0, RTNA: 0x10, DINV: 1, VFP: 2, VBP: 2, HBP: 4,
      BYPASS: 1, RCM: 0, RM: 0, PTG: 0, PT: 0, GS: 0, SS: 0, SM: 0, ISC: 2, NL: 0x3B, EPF: 0, DSTB: 0, GON: 1, DTE: 1,
      AVDDS: 2, AVCLS: 0, VGHS: 2, VGLS: 5, VRH: 0x13, VCMP: 0x1C, VMFSEL: 0, VMF_REG: 0
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0, GON: 1, DTE: 1, DSTB: 0, SM: 0, RM: 0 }
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { FORMAT: 5 }
  bgr: { RGB: 1 }
  mirror_x: { MX: 1 }
  mirror_y: { MY: 1 }
  swap_axes: { MV: 1 }
  column_start: XS
  column_end: XE
  row_start: YS
  row_end: YE
  scrolling: { SCROLLING: 1 }
  scroll: VSP
  scroll_top: TFA
  scroll_height: VSA
  counts_upwards: { ML: 1 }
  last_line: NL
reverses: # pp.219-220
  flip_x: { SS: 1 }
  flip_y: { GS: 1 }
free: [
  ASLEEP, XS, XE, YS, YE, MY, MX, MV, ML, RGB, MH, INVERTED, RGB_FORMAT, FORMAT, TEARING, TEM, SCROLLING, TFA, VSA, BFA, VSP,
  KEY, FRS, DIVA, RTNA, DINV, VFP, VBP, HBP, BYPASS, RCM, PTG, PT, ISC, EPF,
  AVDDS, AVCLS, VGHS, VGLS, VRH, SOP, GOP, VCMP, VMFSEL, VMF_REG
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, and holds noise.
flows:
  - flow: power_on
    source: { chip: "ST7796S pp.161, 191, 272" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: "ST7796S p.161" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: "ST7796S p.159" } }

limits:
  - { at_most: { VRH: 0x27 }, reason: higher values are reserved, source: { chip: "ST7796S pp.225-226" } }
  - { at_least: { VFP: 2, VBP: 2 }, protects: false, reason: shorter porches are reserved, source: { chip: "ST7796S p.217" } }
  - { never: [NVMADW, NVMBPROG], reason: they program the chip's memory for good, source: { chip: "ST7796S pp.230-231" } }

errata:
  - problem: C3h opens part I of table 2 and 96h part II, but no page says what is in each part.
    reading: The table is open while 96h is the last key, as drivers send both in that order.
    source: { reconstructed: "ST7796S p.239; TFT_eSPI ST7796_Init.h" }
  - problem: The page of CSCON is headed FBh.
    reading: F0h, as its bits and the list have.
    source: { chip: "ST7796S pp.140, 239" }
  - problem: The list and the page of PWR1 place VGHS and VGLS differently.
    reading: As on its own page, which the reset value 25h fits.
    source: { chip: "ST7796S pp.137, 223" }
  - problem: The pages of table 2 give N/A as each reset value, and a value beside each parameter.
    reading: That value is the reset value, as the note on VCOM has it.
    source: { chip: "ST7796S pp.213-229" }
