# The chip is strapped for 132x162 unless the module says otherwise.
format: 1
id: st7735
kind: chip
name: ST7735
family: color

documents:
  - title: Sitronix ST7735
    version: V1.2, 2009-03-10
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ST7735.pdf
  - title: Sitronix ST7735S
    version: V1.4, 2014-10
    published: https://github.com/michal037/driver-ST7735S/blob/50946c7/documentation/datasheet/st7735s-datasheet-v1.4.pdf
  - title: Adafruit's Adafruit_ST7735.cpp
    version: commit 62112b9
    published: https://github.com/adafruit/Adafruit-ST7735-Library

supply: { min: 2.6 V, max: 3.3 V, source: { chip: "ST7735 pp.1, 18" } } # VDD; VDDI alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ST7735 p.18" } }
reset: { pulse: 10 us, source: { chip: ST7735 p.71 } }
gaps:
  - { after: reset, wait: 5 ms, source: { chip: ST7735 p.71 } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { chip: ST7735 p.71 } }
  - { after: SWRESET, wait: 120 ms, source: { chip: ST7735 p.80 } }
  - { after: SLPIN, when: { ASLEEP: 0 }, wait: 120 ms, source: { chip: ST7735 p.90 } }
  - { after: SLPOUT, wait: 120 ms, source: { chip: ST7735 p.91 } }
memory:
  width: 132
  height: 162
  straps:
    - { width: 128, height: 160, source: { chip: ST7735S p.25 } }
    - { width: 132, height: 132, source: { chip: ST7735S p.25 } }
  source: { chip: "ST7735 pp.1, 58" }

buses:
  i8080:
    - { cycle: 100 ns, low: 30 ns, high: 30 ns, address_setup: 10 ns, address_hold: 10 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: ST7735 pp.21-22 } }
  spi: # A clock period of 66 ns.
    - { clock: 15151515 Hz, modes: [0, 3], source: { chip: "ST7735 pp.24, 29" } }
  spi3: # A clock period of 66 ns.
    - { clock: 15151515 Hz, modes: [0, 3], source: { chip: "ST7735 pp.23, 29, 33" } }

source: { chip: "ST7735 pp.76-78, 118-121" }
instructions:
  NOP:       { code: 0x00 }
  SWRESET:   { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, RGB, MH, IFPF], source: { chip: "ST7735 pp.69, 80" } }
  RDDID:     { code: 0x04 }
  RDDST:     { code: 0x09 }
  RDDPM:     { code: 0x0A }
  RDDMADCTL: { code: 0x0B }
  RDDCOLMOD: { code: 0x0C }
  RDDIM:     { code: 0x0D }
  RDDSM:     { code: 0x0E }
  SLPIN:     { code: 0x10, sets: { ASLEEP: 1 } }
  SLPOUT:    { code: 0x11, sets: { ASLEEP: 0 } }
  PTLON:     { code: 0x12, sets: { PARTIAL: 1 } }
  NORON:     { code: 0x13, sets: { PARTIAL: 0 } }
  INVOFF:    { code: 0x20, sets: { INVERTED: 0 } }
  INVON:     { code: 0x21, sets: { INVERTED: 1 } }
  GAMSET:    { code: 0x26, parameters: ["---- GC[3:0]"] }
  DISPOFF:   { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:    { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:     { code: 0x2A, parameters: ["XS[15:8]", "XS[7:0]", "XE[15:8]", "XE[7:0]"] }
  RASET:     { code: 0x2B, parameters: ["YS[15:8]", "YS[7:0]", "YE[15:8]", "YE[7:0]"] }
  RAMWR:     { code: 0x2C, does: write_from_start }
  RAMRD:     { code: 0x2E }
  PTLAR:     { code: 0x30, parameters: ["PSL[15:8]", "PSL[7:0]", "PEL[15:8]", "PEL[7:0]"] }
  TEOFF:     { code: 0x34, sets: { TEARING: 0 } }
  TEON:      { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- TELOM"] }
  MADCTL:    { code: 0x36, parameters: ["MY MX MV ML RGB MH --"] }
  IDMOFF:    { code: 0x38, sets: { IDLE: 0 } }
  IDMON:     { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:    { code: 0x3A, parameters: ["----- IFPF[2:0]"] }
  RDID1:     { code: 0xDA }
  RDID2:     { code: 0xDB }
  RDID3:     { code: 0xDC }
  # Panel functions
  FRMCTR1:   { code: 0xB1, parameters: ["---- RTNA[3:0]", "-- FPA[5:0]", "-- BPA[5:0]"] }
  FRMCTR2:   { code: 0xB2, parameters: ["---- RTNB[3:0]", "-- FPB[5:0]", "-- BPB[5:0]"] }
  FRMCTR3:   { code: 0xB3, parameters: 6 }
  INVCTR:    { code: 0xB4, parameters: ["00000 NLA NLB NLC"] }
  DISSET5:   { code: 0xB6, parameters: ["00 NO[1:0] SDT[1:0] EQ[1:0]", "0000 PTG[1:0] PT[1:0]"] }
  PWCTR1:    { code: 0xC0, parameters: ["--- VRH[4:0]", "-- IB_SEL[1:0] ----", "--------"], fewest_parameters: 2 }
  PWCTR2:    { code: 0xC1, parameters: ["----- BT[2:0]"] }
  PWCTR3:    { code: 0xC2, parameters: ["----- APA[2:0]", "----- DCA[2:0]"] }
  PWCTR4:    { code: 0xC3, parameters: ["----- APB[2:0]", "----- DCB[2:0]"] }
  PWCTR5:    { code: 0xC4, parameters: ["----- APC[2:0]", "----- DCC[2:0]"] }
  VMCTR1:    { code: 0xC5, parameters: ["- VMH[6:0]", "- VML[6:0]"], fewest_parameters: 1 }
  VMOFCTR:   { code: 0xC7, parameters: ["--- VMF[4:0]"] }
  WRID2:     { code: 0xD1, parameters: 1 }
  WRID3:     { code: 0xD2, parameters: 1 }
  NVCTR1:    { code: 0xD9, parameters: 1 }
  NVCTR2:    { code: 0xDE, parameters: 1 }
  NVCTR3:    { code: 0xDF, parameters: 3 }
  GAMCTRP1:  { code: 0xE0, parameters: 16 }
  GAMCTRN1:  { code: 0xE1, parameters: 16 }
  EXTCTRL:   { code: 0xF0, parameters: 1 }
  PWCTR6:    { code: 0xFC, parameters: 2 }
  VCOM4L:    { code: 0xFF, parameters: 3 }

defaults:
  - source: { chip: ST7735 p.69 }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, INVERTED: 0, IDLE: 0, TEARING: 0, TELOM: 0, GC: 1,
      XS: 0, XE: 0x83, YS: 0, YE: 0xA1, PSL: 0, PEL: 0xA1,
      MY: 0, MX: 0, MV: 0, ML: 0, RGB: 0, MH: 0, IFPF: 6
      }
  - source: { chip: ST7735 pp.127-140 }
    values: {
      NO: 1, SDT: 1, EQ: 1, PTG: 0, PT: 0,
      VRH: 2, IB_SEL: 3, BT: 5, APA: 1, DCA: 1, APB: 2, DCB: 7, APC: 2, DCC: 4,
      VMH: 0x51, VML: 0x4D, VMF: 0x10
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0, APA: [1, 2, 3, 4, 5, 6, 7] } # At APA 0 the source amplifier stops (p.131).
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { IFPF: 5 }
  rgb666: { IFPF: 6 }
  bgr: { RGB: 1 }
  mirror_x: { MX: 1 }
  mirror_y: { MY: 1 }
  swap_axes: { MV: 1 }
  column_start: XS
  column_end: XE
  row_start: YS
  row_end: YE
effects: [PARTIAL, IDLE]
free: [
  ASLEEP, XS, XE, YS, YE, MY, MX, MV, ML, RGB, MH, INVERTED, IFPF, GC, TEARING, TELOM,
  NO, SDT, EQ, PTG, PT, VRH, IB_SEL, BT, APA, DCA, APB, DCB, APC, DCC, VMH, VML, VMF,
  RTNA, FPA, BPA, RTNB, FPB, BPB, NLA, NLB, NLC
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, and holds noise.
flows:
  - flow: power_on
    source: { chip: "ST7735 pp.69, 91" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: ST7735 p.91 } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: ST7735 p.90 } }

limits:
  - { at_most: { VMH: 0x64, VML: 0x64 }, at_least: { VML: 4 }, reason: other values of Vcom are not permitted,
      source: { chip: ST7735 pp.137-138 } }
  - { at_most: { APA: 5 }, protects: false, reason: higher values are reserved, source: { chip: ST7735 p.131 } }
  - { at_least: { BPA: 1 }, protects: false, reason: a frame needs a back porch, source: { chip: ST7735 p.122 } }
  - { never: [NVCTR3], reason: it writes the EEPROM, source: { chip: ST7735 p.145 } }

errata:
  - problem: Later variants (ST7735R, ST7735S) lay out the power commands differently.
    reading: >-
      Their spare bits are not checked. PWCTR1 may have three parameters and VMCTR1 one, as in
      Adafruit_ST7735.cpp.
    source: { chip: ST7735S pp.163-173 }
  - problem: The reset value of INVCTR is given as three ones and as 03h. Frame rates depend on the strap.
    reading: Neither has a reset value here.
    source: { chip: ST7735 pp.122-125 }
  - problem: A note names the commands 33h and 37h, but the table has neither.
    reading: This chip does not scroll.
    source: { chip: ST7735 p.78 }
  - problem: Strapped for 128x160, the window and the partial area reset to that size.
    reading: The reset values of 132x162 are taken, so a driver must set its window.
    source: { chip: ST7735 pp.68-69 }
