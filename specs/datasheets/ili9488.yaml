# No datasheet was at hand, so every fact is reconstructed. Where public drivers show none, the
# ILI9341 stands in. The fields of the extended commands are the ILI9486's, as the same values serve both.
format: 1
id: ili9488
kind: chip
name: ILI9488
family: color

documents:
  - title: TFT_eSPI, ILI9488_Init.h and ILI9488_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI
  - title: MCUFRIEND_kbv.cpp
    version: commit 6792ce7
    published: https://github.com/prenticedavid/MCUFRIEND_kbv
  - title: mipidsi
    version: commit d85192a
    published: https://github.com/almindor/mipidsi
  - title: Ilitek ILI9341, specification
    version: V1.11
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ILI9341.pdf
  - title: Ilitek ILI9486L, preliminary specification
    version: V0.06
    published: https://github.com/svchao/ILI/blob/cbd29b1/ILI9486.pdf

supply: { min: 3.3 V, max: 3.3 V, source: { reconstructed: "the supply that boards give it" } }
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { reconstructed: "ILI9341 pp.235-236" } }
reset: { pulse: 10 us, source: { reconstructed: "ILI9341 p.230" } }
gaps:
  - { after: reset, wait: 5 ms, source: { reconstructed: "ILI9341 p.230" } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ILI9341 p.230" } }
  - { after: SWRESET, wait: 5 ms, source: { reconstructed: "ILI9341 p.90" } }
  - { after: SWRESET, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ILI9341 p.90" } }
  - { after: SLPIN, wait: 5 ms, source: { reconstructed: "ILI9341 p.100" } }
  - { after: SLPIN, when: { ASLEEP: 0 }, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ILI9341 p.101" } }
  - { after: SLPOUT, wait: 5 ms, source: { reconstructed: "ILI9341 p.101" } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { reconstructed: "ILI9341 p.100" } }
memory: { width: 320, height: 480, line_group: 8, source: { reconstructed: "MCUFRIEND_kbv.cpp" } }

buses:
  i8080:
    - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { reconstructed: "ILI9341 p.238" } }
  spi: # Drivers send 18 bits a pixel on this bus.
    - { clock: 10 MHz, modes: [0], requires: { DBI: 6 }, source: { reconstructed: "ILI9341 p.243; TFT_eSPI ILI9488_Init.h" } }

source: { reconstructed: "TFT_eSPI ILI9488_Init.h; MCUFRIEND_kbv.cpp; mipidsi" }
instructions:
  NOP:      { code: 0x00 }
  SWRESET:  { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, BGR, MH, DPI, DBI] }
  RDDID:    { code: 0x04 }
  RDDST:    { code: 0x09 }
  SLPIN:    { code: 0x10, sets: { ASLEEP: 1 } }
  SLPOUT:   { code: 0x11, sets: { ASLEEP: 0 } }
  PTLON:    { code: 0x12, sets: { PARTIAL: 1, SCROLLING: 0 } }
  NORON:    { code: 0x13, sets: { PARTIAL: 0, SCROLLING: 0 } }
  INVOFF:   { code: 0x20, sets: { INVERTED: 0 } }
  INVON:    { code: 0x21, sets: { INVERTED: 1 } }
  DISPOFF:  { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:   { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:    { code: 0x2A, parameters: ["SC[15:8]", "SC[7:0]", "EC[15:8]", "EC[7:0]"] }
  RASET:    { code: 0x2B, parameters: ["SP[15:8]", "SP[7:0]", "EP[15:8]", "EP[7:0]"] }
  RAMWR:    { code: 0x2C, does: write_from_start }
  RAMRD:    { code: 0x2E }
  PTLAR:    { code: 0x30, parameters: ["SR[15:8]", "SR[7:0]", "ER[15:8]", "ER[7:0]"] }
  VSCRDEF:  { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  TEOFF:    { code: 0x34, sets: { TEARING: 0 } }
  TEON:     { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"] }
  MADCTL:   { code: 0x36, parameters: ["MY MX MV ML BGR MH --"] }
  VSCSAD:   { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["VSP[15:8]", "VSP[7:0]"] }
  IDMOFF:   { code: 0x38, sets: { IDLE: 0 } }
  IDMON:    { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:   { code: 0x3A, parameters: ["- DPI[2:0] - DBI[2:0]"] }
  # Extended set
  IFMODE:   { code: 0xB0, parameters: 1 }
  FRMCTR1:  { code: 0xB1, parameters: 2, fewest_parameters: 1 }
  INVTR:    { code: 0xB4, parameters: ["------ DINV[1:0]"] }
  DISCTRL:  { code: 0xB6, parameters: ["BYPASS RCM RM DM PTG[1:0] PT[1:0]", "- GS SS SM ISC[3:0]", "-- NL[5:0]"] }
  ETMOD:    { code: 0xB7, parameters: ["EPF[1:0] -- DSTB GON DTE GAS"] }
  PWCTRL1:  { code: 0xC0, parameters: ["--- VRHP[4:0]", "--- VRHN[4:0]"] }
  PWCTRL2:  { code: 0xC1, parameters: ["----- BT[2:0]"] }
  VMCTRL:   { code: 0xC5, parameters: 4, fewest_parameters: 3 }
  RDID4:    { code: 0xD3 }
  PGAMCTRL: { code: 0xE0, parameters: 15 }
  NGAMCTRL: { code: 0xE1, parameters: 15 }
  ADJCTRL3: { code: 0xF7, parameters: 4 }

defaults:
  - source: { reconstructed: "ILI9486L p.200" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0,
      SC: 0, EC: 0x13F, SP: 0, EP: 0x1DF, TFA: 0, VSA: 0x1E0, BFA: 0, VSP: 0, DBI: 6
      }
  - source: { reconstructed: "MCUFRIEND_kbv.cpp, which notes the reset values beside its own" }
    values: {
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, MH: 0, DINV: 2, VRHP: 0x0E, VRHN: 0x0E, BT: 3,
      BYPASS: 0, RCM: 0, RM: 0, DM: 0, PTG: 0, PT: 2, GS: 0, SS: 0, SM: 0, ISC: 2, NL: 0x3B,
      EPF: 0, DSTB: 0, GON: 1, DTE: 1, GAS: 0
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
reverses:
  flip_x: { SS: 1 }
  flip_y: { GS: 1 }
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, MH, INVERTED, DPI, DBI, TEARING, M, SCROLLING, TFA, VSA, BFA, VSP,
  SR, ER, DINV, BYPASS, RCM, PTG, PT, ISC, EPF, GAS, VRHP, VRHN, BT
  ]

# Drivers set the pixel format and end sleep, in either order, before they switch the display on.
flows:
  - flow: power_on
    source: { reconstructed: "TFT_eSPI ILI9488_Init.h; MCUFRIEND_kbv.cpp; mipidsi" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { reconstructed: "TFT_eSPI ILI9488_Init.h; MCUFRIEND_kbv.cpp; mipidsi" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { reconstructed: "TFT_eSPI ILI9488_Init.h; MCUFRIEND_kbv.cpp; mipidsi" } }
