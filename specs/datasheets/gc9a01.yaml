format: 1
id: gc9a01
kind: chip
name: GC9A01
family: color

documents:
  - title: GalaxyCore GC9A01A, data sheet
    version: Rev.1.0 Preliminary, 2019-07-02
    published: https://github.com/rzeldent/platformio-espressif32-sunton/blob/4aa6a15/assets/datasheets/GC9A01A.pdf
  - title: Sitronix ST7789VW
    version: Version 1.0, 2017-09
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ST7789.pdf
  - title: TFT_eSPI, GC9A01_Init.h and GC9A01_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI
  - title: CircuitPython, each board's board.c and pins.c
    version: commit cd3da4a
    published: https://github.com/adafruit/circuitpython

supply: { min: 2.5 V, max: 3.3 V, source: { chip: "GC9A01A p.183" } } # VCI; IOVCC alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "GC9A01A pp.182-183" } }
reset: { pulse: 10 us, source: { reconstructed: "ST7789VW pp.48-49, as this datasheet has no times for reset" } }
gaps:
  - { after: reset, wait: 5 ms, source: { reconstructed: "ST7789VW p.49" } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ST7789VW p.49" } }
  - { after: SWRESET, wait: 5 ms, source: { reconstructed: "ST7789VW p.163" } }
  - { after: SWRESET, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ST7789VW p.163" } }
  - { after: SLPIN, wait: 5 ms, source: { chip: "GC9A01A p.101" } }
  - { after: SLPIN, when: { ASLEEP: 0 }, before: SLPOUT, wait: 120 ms, source: { chip: "GC9A01A p.103" } }
  - { after: SLPOUT, wait: 5 ms, source: { chip: "GC9A01A p.103" } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { chip: "GC9A01A p.101" } }
memory: { width: 240, height: 240, line_group: 8, source: { chip: "GC9A01A pp.1, 159-160" } }

buses:
  i8080:
    - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 0 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: "GC9A01A p.185" } }
  spi: # A clock period of 10 ns.
    - { clock: 100 MHz, modes: [0, 3], source: { chip: "GC9A01A pp.29, 190" } }

source: { chip: "GC9A01A pp.91-96" }
instructions:
  SWRESET:           { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, BGR, MH, DPI, DBI],
                       source: { reconstructed: "GC9A01A p.135; CircuitPython, board waveshare_esp32_s3_lcd_1_28" } }
  RDDID:             { code: 0x04 }
  RDDST:             { code: 0x09 }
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
  VSCRDEF:           { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]"] }
  TEOFF:             { code: 0x34, sets: { TEARING: 0 } }
  TEON:              { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"], fewest_parameters: 0 }
  MADCTL:            { code: 0x36, parameters: ["MY MX MV ML BGR MH --"] }
  VSCSAD:            { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["VSP[15:8]", "VSP[7:0]"] }
  IDMOFF:            { code: 0x38, sets: { IDLE: 0 } }
  IDMON:             { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:            { code: 0x3A, parameters: ["- DPI[2:0] - DBI[2:0]"] }
  RAMWRC:            { code: 0x3C, does: write_memory }
  STE:               { code: 0x44, parameters: 2 }
  GSCAN:             { code: 0x45 }
  WRDISBV:           { code: 0x51, parameters: 1 }
  WRCTRLD:           { code: 0x53, parameters: 1 }
  RDID1:             { code: 0xDA }
  RDID2:             { code: 0xDB }
  RDID3:             { code: 0xDC }
  # Extended set
  RGBCTRL:           { code: 0xB0, parameters: 1 }
  PORCHCTRL:         { code: 0xB5, parameters: 3 }
  DISCTRL:           { code: 0xB6, fewest_parameters: 2, parameters: ["--------", "- GS SS SM ----", "-- NL[5:0]"] }
  TECTRL:            { code: 0xBA, parameters: 1 }
  IFCTRL:            { code: 0xF6, parameters: ["1100 DM[1:0] RM RIM"] }
  # Inter set, which FEh and then EFh open
  INREGEN1:          { code: 0xFE, sets: { INTER_FIRST: 1 } }
  INREGEN2:          { code: 0xEF, when: { INTER_FIRST: 1 }, sets: { INTER: 1 } }
  INREGEN2 too soon: { code: 0xEF }
  PWCTRL7:           { code: 0xA7, when: { INTER: 1 }, parameters: ["0100 VDD_AD[3:0]"] }
  PWCTRL1:           { code: 0xC1, when: { INTER: 1 }, parameters: ["------ VCIRE 0"] }
  PWCTRL2:           { code: 0xC3, when: { INTER: 1 }, parameters: ["- VBP_D[6:0]"] }
  PWCTRL3:           { code: 0xC4, when: { INTER: 1 }, parameters: ["- VBN_D[6:0]"] }
  PWCTRL4:           { code: 0xC9, when: { INTER: 1 }, parameters: ["-- VRH[5:0]"] }
  FRAMERATE:         { code: 0xE8, when: { INTER: 1 }, parameters: ["- DINV[2:0] RTN[3:0]", "--------"], fewest_parameters: 1 }
  SPI2DATA:          { code: 0xE9, when: { INTER: 1 }, parameters: ["---- TWO_DATA ---"] }
  PUMPCTRL:          { code: 0xEC, when: { INTER: 1 }, parameters: 3 }
  SET_GAMMA1:        { code: 0xF0, when: { INTER: 1 }, parameters: 6 }
  SET_GAMMA2:        { code: 0xF1, when: { INTER: 1 }, parameters: 6 }
  SET_GAMMA3:        { code: 0xF2, when: { INTER: 1 }, parameters: 6 }
  SET_GAMMA4:        { code: 0xF3, when: { INTER: 1 }, parameters: 6 }
  # Not in the datasheet, but in the vendor's table
  factory 62:        { code: 0x62, parameters: 12, source: &vendor { reconstructed: "TFT_eSPI GC9A01_Init.h" } }
  factory 63:        { code: 0x63, parameters: 12, source: *vendor }
  factory 64:        { code: 0x64, parameters: 7, source: *vendor }
  factory 66:        { code: 0x66, parameters: 10, source: *vendor }
  factory 67:        { code: 0x67, parameters: 10, source: *vendor }
  factory 70:        { code: 0x70, parameters: 9, source: *vendor }
  factory 74:        { code: 0x74, parameters: 7, source: *vendor }
  factory 84:        { code: 0x84, parameters: 1, source: *vendor }
  factory 85:        { code: 0x85, parameters: 1, source: *vendor }
  factory 86:        { code: 0x86, parameters: 1, source: *vendor }
  factory 87:        { code: 0x87, parameters: 1, source: *vendor }
  factory 88:        { code: 0x88, parameters: 1, source: *vendor }
  factory 89:        { code: 0x89, parameters: 1, source: *vendor }
  factory 8A:        { code: 0x8A, parameters: 1, source: *vendor }
  factory 8B:        { code: 0x8B, parameters: 1, source: *vendor }
  factory 8C:        { code: 0x8C, parameters: 1, source: *vendor }
  factory 8D:        { code: 0x8D, parameters: 1, source: *vendor }
  factory 8E:        { code: 0x8E, parameters: 1, source: *vendor }
  factory 8F:        { code: 0x8F, parameters: 1, source: *vendor }
  factory 90:        { code: 0x90, parameters: 4, source: *vendor }
  factory 98:        { code: 0x98, parameters: 2, source: *vendor }
  factory AE:        { code: 0xAE, parameters: 1, source: *vendor }
  factory BC:        { code: 0xBC, parameters: 1, source: *vendor }
  factory BD:        { code: 0xBD, parameters: 1, source: *vendor }
  factory BE:        { code: 0xBE, parameters: 1, source: *vendor }
  factory CD:        { code: 0xCD, parameters: 1, source: *vendor }
  factory DF:        { code: 0xDF, parameters: 3, source: *vendor }
  factory E1:        { code: 0xE1, parameters: 2, source: *vendor }
  factory EB:        { code: 0xEB, parameters: 1, source: *vendor }
  factory ED:        { code: 0xED, parameters: 2, source: *vendor }
  factory FF:        { code: 0xFF, parameters: 3, source: *vendor }

defaults:
  - source: { chip: "GC9A01A pp.91-92, 101-135" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0,
      SC: 0, SP: 0, SR: 0, ER: 0xEF, TFA: 0, VSA: 0xF0, VSP: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, BGR: 0, MH: 0, DPI: 6, DBI: 6
      }
  - source: { chip: "GC9A01A pp.94-95, 160-173" }
    values: {
      GS: 0, SS: 0, SM: 0, NL: 0x1D, DM: 0, RM: 0, RIM: 0, INTER_FIRST: 0, INTER: 0,
      VDD_AD: 8, VCIRE: 0, VBP_D: 0x3C, VBN_D: 0x3C, VRH: 0x28, DINV: 1, TWO_DATA: 0
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0, SM: 0, RM: 0, DM: 0, TWO_DATA: 0 }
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
  last_line: NL
reverses: # p.158
  flip_x: { SS: 1 }
  flip_y: { GS: 1 }
free: [
  ASLEEP, SC, EC, SP, EP, MY, MX, MV, ML, BGR, MH, INVERTED, DPI, DBI, TEARING, M, SCROLLING, TFA, VSA, VSP,
  RIM, INTER_FIRST, INTER, VBP_D, VBN_D, VRH, DINV, RTN
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, holds noise,
# and ignores its power and gamma commands.
flows:
  - flow: power_on
    source: { chip: "GC9A01A pp.103, 135, 172" }
    steps:
      - { command: 0xFE }
      - { command: 0xEF }
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: "GC9A01A p.103" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: "GC9A01A p.101" } }

limits:
  - { at_most: { VDD_AD: 8 }, reason: 9 to 12 take the core above its 2 V, source: { chip: "GC9A01A pp.171, 182" } }

errata:
  - problem: The columns end at 013Fh after reset, though the memory has 240.
    reading: The ends of the window have no reset value here, so a driver must set them.
    source: { chip: "GC9A01A pp.91, 111" }
  - problem: There is no software reset in the list, but the pages give the values after one.
    reading: It is 01h, as on other chips. It keeps MADCTL, which is the harder case for a driver.
    source: { reconstructed: "GC9A01A pp.88, 135; CircuitPython, board waveshare_esp32_s3_lcd_1_28" }
  - problem: Display function control has three parameters in the list, and two on its own page.
    reading: Two are enough.
    source: { chip: "GC9A01A pp.94, 158" }
  - problem: Frame rate has two parameters in the list, and one on its own page.
    reading: One is enough.
    source: { chip: "GC9A01A pp.94-95, 164" }
  - problem: The tearing signal's command has a parameter, which the vendor's table leaves out.
    reading: It may be left out.
    source: { reconstructed: "GC9A01A p.92; TFT_eSPI GC9A01_Init.h" }
