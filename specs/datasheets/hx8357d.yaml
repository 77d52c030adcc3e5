# No datasheet was at hand, so every fact is reconstructed. Where public drivers show none, the
# ILI9341 stands in. The bits of the extended commands are not known, and so are not checked.
format: 1
id: hx8357d
kind: chip
name: HX8357D
family: color

documents:
  - title: Adafruit's Adafruit_HX8357.cpp
    version: commit bca58c0
    published: https://github.com/adafruit/Adafruit_HX8357_Library
  - title: Linux, drivers/gpu/drm/tiny/hx8357d.c
    version: commit 0604aa8
    published: https://github.com/torvalds/linux
  - title: TFT_eSPI, HX8357D_Init.h and HX8357D_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI
  - title: Ilitek ILI9341, specification
    version: V1.11
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ILI9341.pdf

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
  - { after: SETEXTC, wait: 150 ms, source: { reconstructed: "Linux hx8357d.c, whose wait is the shortest" } }
memory: { width: 320, height: 480, source: { reconstructed: "Adafruit_HX8357.cpp" } }

buses:
  spi:
    - { clock: 24 MHz, modes: [0], source: { reconstructed: "Adafruit_HX8357.cpp" } }

source: { reconstructed: "Adafruit_HX8357.cpp; Linux hx8357d.c" }
instructions:
  NOP:       { code: 0x00 }
  SWRESET:   { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, BGR, MH, DPI, DBI] }
  RDDID:     { code: 0x04 }
  RDDST:     { code: 0x09 }
  RDDPM:     { code: 0x0A }
  RDDMADCTL: { code: 0x0B }
  RDDCOLMOD: { code: 0x0C }
  RDDIM:     { code: 0x0D }
  RDDSDR:    { code: 0x0F }
  SLPIN:     { code: 0x10, sets: { ASLEEP: 1 } }
  SLPOUT:    { code: 0x11, sets: { ASLEEP: 0 } }
  PTLON:     { code: 0x12, sets: { PARTIAL: 1 } }
  NORON:     { code: 0x13, sets: { PARTIAL: 0 } }
  INVOFF:    { code: 0x20, sets: { INVERTED: 0 } }
  INVON:     { code: 0x21, sets: { INVERTED: 1 } }
  DISPOFF:   { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:    { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:     { code: 0x2A, parameters: ["SC[15:8]", "SC[7:0]", "EC[15:8]", "EC[7:0]"] }
  RASET:     { code: 0x2B, parameters: ["SP[15:8]", "SP[7:0]", "EP[15:8]", "EP[7:0]"] }
  RAMWR:     { code: 0x2C, does: write_from_start }
  RAMRD:     { code: 0x2E }
  PTLAR:     { code: 0x30, parameters: ["SR[15:8]", "SR[7:0]", "ER[15:8]", "ER[7:0]"] }
  TEOFF:     { code: 0x34, sets: { TEARING: 0 } }
  TEON:      { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"] }
  MADCTL:    { code: 0x36, parameters: ["MY MX MV ML BGR MH --"] }
  IDMOFF:    { code: 0x38, sets: { IDLE: 0 } }
  IDMON:     { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:    { code: 0x3A, parameters: ["- DPI[2:0] - DBI[2:0]"] }
  STE:       { code: 0x44, parameters: 2 }
  SETEXTC:   { code: 0xB9, parameters: [0xFF, "EXTC[15:8]", "EXTC[7:0]"] }
  # Extended set, which SETEXTC opens
  SETOSC:    { code: 0xB0, when: { EXTC: 0x8357 }, parameters: 1 }
  SETPOWER:  { code: 0xB1, when: { EXTC: 0x8357 }, parameters: 6 }
  SETRGB:    { code: 0xB3, when: { EXTC: 0x8357 }, parameters: 4 }
  SETCYC:    { code: 0xB4, when: { EXTC: 0x8357 }, parameters: 7 }
  SETCOM:    { code: 0xB6, when: { EXTC: 0x8357 }, parameters: 1 }
  SETSTBA:   { code: 0xC0, when: { EXTC: 0x8357 }, parameters: 6 }
  SETPANEL:  { code: 0xCC, when: { EXTC: 0x8357 }, parameters: ["PANEL[7:0]"] }
  SETGAMMA:  { code: 0xE0, when: { EXTC: 0x8357 }, parameters: 34 }

defaults:
  - source: { reconstructed: "ILI9341 pp.84, 134, 228" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0,
      SC: 0, EC: 0x13F, SP: 0, EP: 0x1DF,
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, MH: 0, DBI: 6
      }
  - source: { reconstructed: "drivers open the extended set after each reset" }
    values: { EXTC: 0 }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0 }
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { DBI: 5 }
  bgr: { BGR: 1 }
  mirror_x: { MX: 1 }
  mirror_y: { MY: 1 }
  swap_axes: { MV: 1 }
  column_start: SC
  column_end: EC
  row_start: SP
  row_end: EP
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, MH, INVERTED, DPI, DBI, TEARING, M, SR, ER, EXTC, PANEL
  ]

# Drivers set the pixel format and end sleep, in either order, before they switch the display on.
flows:
  - flow: power_on
    source: { reconstructed: "Adafruit_HX8357.cpp; Linux hx8357d.c" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { reconstructed: "Adafruit_HX8357.cpp; Linux hx8357d.c" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { reconstructed: "Adafruit_HX8357.cpp; Linux hx8357d.c" } }

errata:
  - problem: Linux gives SETCYC the code of SETRGB, B3h.
    reading: B4h, as Adafruit's driver and TFT_eSPI have it.
    source: { reconstructed: "Linux hx8357d.c; Adafruit_HX8357.cpp; TFT_eSPI HX8357D_Init.h" }
