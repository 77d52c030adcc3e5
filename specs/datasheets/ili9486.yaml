format: 1
id: ili9486
kind: chip
name: ILI9486
family: color

documents:
  - title: Ilitek ILI9486L, preliminary specification
    version: V0.06
    published: https://github.com/svchao/ILI/blob/cbd29b1/ILI9486.pdf
  - title: TFT_eSPI, ILI9486_Init.h and ILI9486_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

supply: { min: 2.5 V, max: 3.6 V, source: { chip: "ILI9486L p.211" } } # VCI; IOVCC alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ILI9486L pp.206, 208, 213" } }
reset: { pulse: 10 us, source: { chip: "ILI9486L p.202" } }
gaps:
  - { after: reset, wait: 5 ms, source: { chip: "ILI9486L p.202" } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { chip: "ILI9486L p.202" } }
  - { after: SWRESET, wait: 5 ms, source: { chip: "ILI9486L p.72" } }
  - { after: SWRESET, when: { ASLEEP: 0 }, before: SLPOUT, wait: 120 ms, source: { chip: "ILI9486L p.72" } }
  - { after: SLPIN, wait: 5 ms, source: { chip: "ILI9486L p.88" } }
  - { after: SLPIN, when: { ASLEEP: 0 }, before: SLPOUT, wait: 120 ms, source: { chip: "ILI9486L p.89" } }
  - { after: SLPOUT, wait: 5 ms, source: { chip: "ILI9486L p.89" } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { chip: "ILI9486L p.88" } }
memory: { width: 320, height: 480, line_group: 8, source: { chip: "ILI9486L pp.152, 200" } }

buses:
  i8080:
    - { cycle: 50 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: "ILI9486L p.212" } }
  spi: # A clock period of 66 ns. This bus takes 3 or 18 bits a pixel, and not 16.
    - { clock: 15151515 Hz, modes: [0, 3], requires: { DBI: [1, 6] }, source: { chip: "ILI9486L pp.32, 47, 215" } }

source: { chip: "ILI9486L pp.66-70" }
instructions:
  NOP:       { code: 0x00 }
  SWRESET:   { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, BGR, MH], source: { chip: "ILI9486L pp.72, 113, 119" } }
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
  CASET:     { code: 0x2A, parameters: ["SC[15:8]", "SC[7:0]", "EC[15:8]", "EC[7:0]"] }
  RASET:     { code: 0x2B, parameters: ["SP[15:8]", "SP[7:0]", "EP[15:8]", "EP[7:0]"] }
  RAMWR:     { code: 0x2C, does: write_from_start }
  RAMRD:     { code: 0x2E }
  PTLAR:     { code: 0x30, parameters: ["SR[15:8]", "SR[7:0]", "ER[15:8]", "ER[7:0]"] }
  VSCRDEF:   { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  TEOFF:     { code: 0x34, sets: { TEARING: 0 } }
  TEON:      { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"] }
  MADCTL:    { code: 0x36, parameters: ["MY MX MV ML BGR MH --"] }
  VSCSAD:    { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["VSP[15:8]", "VSP[7:0]"] }
  IDMOFF:    { code: 0x38, sets: { IDLE: 0 } }
  IDMON:     { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:    { code: 0x3A, parameters: ["DPI[3:0] - DBI[2:0]"] }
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
  # Extended set
  IFMODE:    { code: 0xB0, parameters: 1 }
  FRMCTR1:   { code: 0xB1, parameters: ["FRS[3:0] 00 DIVA[1:0]", "000 RTNA[4:0]"] }
  FRMCTR2:   { code: 0xB2, parameters: 2 }
  FRMCTR3:   { code: 0xB3, parameters: 2 }
  INVTR:     { code: 0xB4, parameters: ["000 ZINV 00 DINV[1:0]"] }
  PRCTR:     { code: 0xB5, parameters: 4 }
  DISCTRL:   { code: 0xB6, parameters: ["BYPASS RCM RM DM PTG[1:0] PT[1:0]", "0 GS SS SM ISC[3:0]", "00 NL[5:0]"] }
  ETMOD:     { code: 0xB7, parameters: ["EPF[1:0] 00 DSTB GON DTE GAS"] }
  PWCTRL1:   { code: 0xC0, parameters: ["000 VRHP[4:0]", "000 VRHN[4:0]"] }
  PWCTRL2:   { code: 0xC1, parameters: ["0-000 BT[2:0]", "00000 VC[2:0]"] }
  PWCTRL3:   { code: 0xC2, parameters: ["0 DCA_HIGH[2:0] 0 DCA_LOW[2:0]"] }
  PWCTRL4:   { code: 0xC3, parameters: 1 }
  PWCTRL5:   { code: 0xC4, parameters: 1 }
  VMCTRL:    { code: 0xC5, parameters: ["0000000 -", "VCM_REG[7:0]", "VCM_REG_EN 0000000", "--------"],
               fewest_parameters: 3 } # the fourth is only read
  CABCCTRL1: { code: 0xC6, parameters: 2 }
  CABCCTRL2: { code: 0xC8, parameters: 2 }
  CABCCTRL3: { code: 0xC9, parameters: 1 }
  CABCCTRL4: { code: 0xCA, parameters: 1 }
  CABCCTRL5: { code: 0xCB, parameters: 1 }
  CABCCTRL6: { code: 0xCC, parameters: 1 }
  CABCCTRL7: { code: 0xCD, parameters: 1 }
  CABCCTRL8: { code: 0xCE, parameters: 1 }
  CABCCTRL9: { code: 0xCF, parameters: 1 }
  NVMWR:     { code: 0xD0, parameters: 2 }
  NVMPKEY:   { code: 0xD1, parameters: 3 }
  RDNVM:     { code: 0xD2 }
  RDID4:     { code: 0xD3 }
  PGAMCTRL:  { code: 0xE0, parameters: 15 }
  NGAMCTRL:  { code: 0xE1, parameters: 15 }
  DGAMCTRL1: { code: 0xE2, parameters: 16, source: { chip: "ILI9486L p.182" } }
  DGAMCTRL2: { code: 0xE3, parameters: 64, source: { chip: "ILI9486L p.182" } }
  SPIREAD:   { code: 0xFB, parameters: 1 }

defaults:
  - source: { chip: "ILI9486L pp.106-119, 200" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0,
      SC: 0, EC: 0x13F, SP: 0, EP: 0x1DF, SR: 0, ER: 0x1DF, TFA: 0, VSA: 0x1E0, BFA: 0, VSP: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, MH: 0, DPI: 0, DBI: 6
      }
  - source: { chip: "ILI9486L pp.143-164" }
    values: {
      FRS: 0xB, DIVA: 0, RTNA: 0x11, ZINV: 0, DINV: 0,
      BYPASS: 1, RM: 0, DM: 0, PTG: 0, PT: 0, GS: 0, SS: 0, SM: 0, ISC: 2, NL: 0x3B,
      EPF: 0, DSTB: 0, GON: 1, DTE: 1, GAS: 0,
      VRHP: 0x0E, VRHN: 0x0E, BT: 0, VC: 0, DCA_HIGH: 3, DCA_LOW: 3, VCM_REG: 0x60, VCM_REG_EN: 0
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0, GON: 1, DTE: 1, DSTB: 0, SM: 0, RM: 0, DM: 0 }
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
  last_line: NL
reverses: # pp.149-152
  flip_x: { SS: 1 }
  flip_y: { GS: 1 }
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, MH, INVERTED, DPI, DBI, TEARING, M, SCROLLING, TFA, VSA, BFA, VSP,
  FRS, DIVA, RTNA, ZINV, DINV, BYPASS, RCM, PTG, PT, ISC, EPF, GAS, VRHP, VRHN, BT, VC, DCA_HIGH, DCA_LOW, VCM_REG, VCM_REG_EN
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, and holds noise.
flows:
  - flow: power_on
    source: { chip: "ILI9486L pp.89, 119, 200" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: "ILI9486L p.89" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: "ILI9486L p.88" } }

limits:
  - { at_least: { VRHP: 1, VRHN: 1 }, protects: false, reason: at 0 the gamma voltages stop, source: { chip: "ILI9486L p.156" } }
  - { at_least: { RTNA: 0x10 }, protects: false, reason: fewer clocks a line are prohibited, source: { chip: "ILI9486L p.142" } }
  - { at_most: { PTG: 2 }, protects: false, reason: that scan mode is prohibited, source: { chip: "ILI9486L p.149" } }
  - { never: [NVMWR, NVMPKEY], reason: they program the chip's memory for good, source: { chip: "ILI9486L pp.176-177" } }

errata:
  - problem: The reset table gives 01Fh and 013Fh for the last page.
    reading: 01DFh, which is the last of 480.
    source: { chip: "ILI9486L p.200" }
  - problem: A software reset clears MADCTL in the reset table, but not on its own page.
    reading: It does not, which is the harder case for a driver.
    source: { chip: "ILI9486L pp.113, 200" }
  - problem: The pixel format resets to 06h on its own page, and reads as 07h in the reset table.
    reading: 06h, as 7 is reserved.
    source: { chip: "ILI9486L pp.119, 200" }
  - problem: Bit 6 of power control 2 is 0 in the list, and 1 on its own page.
    reading: Either will do.
    source: { chip: "ILI9486L pp.68, 158" }
  - problem: The steps of power control 3 end at 4, but TFT_eSPI sends 5.
    reading: They have no limit here.
    source: { reconstructed: "ILI9486L p.159; TFT_eSPI ILI9486_Init.h" }
