# No datasheet was at hand, so every fact is reconstructed. Where public drivers show none, the
# ILI9341 stands in. The bits of the extended commands are not known, and so are not checked.
format: 1
id: ili9342c
kind: chip
name: ILI9342C
family: color

documents:
  - title: LovyanGFX, Panel_ILI9342.hpp
    version: commit c14105d
    published: https://github.com/lovyan03/LovyanGFX
  - title: Zephyr, display_ili9342c.h
    version: commit 189d1d5
    published: https://github.com/zephyrproject-rtos/zephyr
  - title: mipidsi
    version: commit d85192a
    published: https://github.com/almindor/mipidsi
  - title: CircuitPython, each board's board.c and pins.c
    version: commit cd3da4a
    published: https://github.com/adafruit/circuitpython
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
memory: { width: 320, height: 240, source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp" } }

buses:
  spi:
    - { clock: 40 MHz, modes: [0], source: { reconstructed: "CircuitPython, board m5stack_core_basic" } }

source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp; Zephyr display_ili9342c.h; mipidsi" }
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
  GAMSET:   { code: 0x26, parameters: ["GC[7:0]"] }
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
  # Extended set. Some drivers send B4h without SETEXTC.
  INVTR:    { code: 0xB4, parameters: 1 }
  SETEXTC:  { code: 0xC8, parameters: [0xFF, "EXTC[15:8]", "EXTC[7:0]"] }
  IFMODE:   { code: 0xB0, when: { EXTC: 0x9342 }, parameters: 1 }
  FRMCTR1:  { code: 0xB1, when: { EXTC: 0x9342 }, parameters: 2 }
  DISCTRL:  { code: 0xB6, when: { EXTC: 0x9342 }, parameters: 4 }
  ETMOD:    { code: 0xB7, when: { EXTC: 0x9342 }, parameters: 1 }
  PWCTRL1:  { code: 0xC0, when: { EXTC: 0x9342 }, parameters: 2 }
  PWCTRL2:  { code: 0xC1, when: { EXTC: 0x9342 }, parameters: 1 }
  PWCTRL3:  { code: 0xC2, when: { EXTC: 0x9342 }, parameters: 1 }
  VMCTRL1:  { code: 0xC5, when: { EXTC: 0x9342 }, parameters: 1 }
  PGAMCTRL: { code: 0xE0, when: { EXTC: 0x9342 }, parameters: 15 }
  NGAMCTRL: { code: 0xE1, when: { EXTC: 0x9342 }, parameters: 15 }
  IFCTL:    { code: 0xF6, when: { EXTC: 0x9342 }, parameters: 3 }

defaults:
  - source: { reconstructed: "ILI9341 pp.84, 134, 228" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0, GC: 1,
      SC: 0, EC: 0x13F, SP: 0, EP: 0xEF, TFA: 0, VSA: 0xF0, BFA: 0, VSP: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, MH: 0, DPI: 6, DBI: 6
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
  scrolling: { SCROLLING: 1 }
  scroll: VSP
  scroll_top: TFA
  scroll_height: VSA
  counts_upwards: { ML: 1 }
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, MH, INVERTED, DPI, DBI, TEARING, M, SCROLLING, TFA, VSA, BFA, VSP,
  SR, ER, GC, EXTC
  ]

# Drivers set the pixel format and end sleep, in either order, before they switch the display on.
flows:
  - flow: power_on
    source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp; Zephyr display_ili9342c.h; mipidsi" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp; Zephyr display_ili9342c.h; mipidsi" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { reconstructed: "LovyanGFX Panel_ILI9342.hpp; Zephyr display_ili9342c.h; mipidsi" } }
