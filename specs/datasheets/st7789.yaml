format: 1
id: st7789
kind: chip
name: ST7789
family: color

documents:
  - title: Sitronix ST7789VW
    version: Version 1.0, 2017-09
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ST7789.pdf
  - title: Adafruit's Adafruit_ST7789.cpp
    version: commit 62112b9
    published: https://github.com/adafruit/Adafruit-ST7735-Library
  - title: TFT_eSPI, ST7789_Init.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

supply: { min: 2.4 V, max: 3.3 V, source: { chip: ST7789VW p.38 } } # VDD; VDDI alone may be lower
levels:
  - { input_high: 70%, input_max: supply + 0.5 V, output_high: 80%, source: { chip: "ST7789VW pp.37-38" } }
reset: { pulse: 10 us, source: { chip: ST7789VW p.48 } }
gaps:
  - { after: reset, wait: 5 ms, source: { chip: ST7789VW p.49 } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { chip: ST7789VW p.49 } }
  - { after: SWRESET, wait: 5 ms, source: { chip: ST7789VW p.163 } }
  - { after: SWRESET, when: { ASLEEP: 1 }, before: SLPOUT, wait: 120 ms, source: { chip: ST7789VW p.163 } }
  - { after: SLPIN, wait: 5 ms, source: { chip: ST7789VW p.182 } }
  - { after: SLPOUT, wait: 5 ms, source: { chip: ST7789VW p.184 } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { chip: ST7789VW p.184 } }
memory: { width: 240, height: 320, line_group: 8, source: { chip: ST7789VW pp.124-125 } }

buses:
  i8080:
    - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 10 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: ST7789VW pp.41-42 } }
  spi: # A clock period of 16 ns.
    - { clock: 62.5 MHz, modes: [0, 3], source: { chip: "ST7789VW pp.44, 56" } }
  spi3: # A clock period of 16 ns.
    - { clock: 62.5 MHz, modes: [0, 3], source: { chip: "ST7789VW pp.43, 66" } }

source: { chip: "ST7789VW pp.156-161, 253-257" }
instructions:
  NOP:         { code: 0x00 }
  SWRESET:     { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, RGB, MH, RGB_FORMAT, FORMAT],
                 source: { chip: "ST7789VW pp.163, 217, 224" } }
  RDDID:       { code: 0x04 }
  RDDST:       { code: 0x09 }
  RDDPM:       { code: 0x0A }
  RDDMADCTL:   { code: 0x0B }
  RDDCOLMOD:   { code: 0x0C }
  RDDIM:       { code: 0x0D }
  RDDSM:       { code: 0x0E }
  RDDSDR:      { code: 0x0F }
  SLPIN:       { code: 0x10, sets: { ASLEEP: 1 } }
  SLPOUT:      { code: 0x11, sets: { ASLEEP: 0 } }
  PTLON:       { code: 0x12, sets: { PARTIAL: 1, SCROLLING: 0 } }
  NORON:       { code: 0x13, sets: { PARTIAL: 0, SCROLLING: 0 } }
  INVOFF:      { code: 0x20, sets: { INVERTED: 0 } }
  INVON:       { code: 0x21, sets: { INVERTED: 1 } }
  GAMSET:      { code: 0x26, parameters: ["0000 GC[3:0]"] }
  DISPOFF:     { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:      { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:       { code: 0x2A, parameters: ["XS[15:8]", "XS[7:0]", "XE[15:8]", "XE[7:0]"] }
  RASET:       { code: 0x2B, parameters: ["YS[15:8]", "YS[7:0]", "YE[15:8]", "YE[7:0]"] }
  RAMWR:       { code: 0x2C, does: write_from_start }
  RAMRD:       { code: 0x2E }
  PTLAR:       { code: 0x30, parameters: ["PSL[15:8]", "PSL[7:0]", "PEL[15:8]", "PEL[7:0]"] }
  VSCRDEF:     { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  TEOFF:       { code: 0x34, sets: { TEARING: 0 } }
  TEON:        { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- TEM"] }
  MADCTL:      { code: 0x36, parameters: ["MY MX MV ML RGB MH --"], source: { chip: ST7789VW p.215 } }
  VSCSAD:      { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["VSP[15:8]", "VSP[7:0]"] }
  IDMOFF:      { code: 0x38, sets: { IDLE: 0 } }
  IDMON:       { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:      { code: 0x3A, parameters: ["0 RGB_FORMAT[2:0] 0 FORMAT[2:0]"] }
  RAMWRC:      { code: 0x3C, does: write_memory }
  RAMRDC:      { code: 0x3E }
  TESCAN:      { code: 0x44, parameters: 2 }
  RDTESCAN:    { code: 0x45 }
  WRDISBV:     { code: 0x51, parameters: 1 }
  RDDISBV:     { code: 0x52 }
  WRCTRLD:     { code: 0x53, parameters: 1 }
  RDCTRLD:     { code: 0x54 }
  WRCACE:      { code: 0x55, parameters: 1 }
  RDCABC:      { code: 0x56 }
  WRCABCMB:    { code: 0x5E, parameters: 1 }
  RDCABCMB:    { code: 0x5F }
  RDABCSDR:    { code: 0x68 }
  RDID1:       { code: 0xDA }
  RDID2:       { code: 0xDB }
  RDID3:       { code: 0xDC }
  # Table 2
  RAMCTRL:     { code: 0xB0, parameters: ["000 RM 00 DM[1:0]", "11 EPF[1:0] ENDIAN RIM MDT[1:0]"] }
  RGBCTRL:     { code: 0xB1, parameters: 3 }
  PORCTRL:     { code: 0xB2, parameters: ["0 BPA[6:0]", "0 FPA[6:0]", "0000000 PSEN", "BPB[3:0] FPB[3:0]", "BPC[3:0] FPC[3:0]"] }
  FRCTRL1:     { code: 0xB3, parameters: 3 }
  PARCTRL:     { code: 0xB5, parameters: 1 }
  GCTRL:       { code: 0xB7, parameters: ["0 VGHS[2:0] 0 VGLS[2:0]"] }
  GTADJ:       { code: 0xB8, parameters: 4 }
  DGMEN:       { code: 0xBA, parameters: ["00000 DGMEN 00"] }
  VCOMS:       { code: 0xBB, parameters: ["00 VCOMS[5:0]"] }
  POWSAVE:     { code: 0xBC, parameters: 1 }
  DLPOFFSAVE:  { code: 0xBD, parameters: 1 }
  LCMCTRL:     { code: 0xC0, parameters: ["0 XMY XBGR XINV XMX XMH XMV XGS"] }
  IDSET:       { code: 0xC1, parameters: 3 }
  VDVVRHEN:    { code: 0xC2, parameters: ["0000000 CMDEN", 0xFF], fewest_parameters: 1 }
  VRHS:        { code: 0xC3, parameters: ["00 VRHS[5:0]"] }
  VDVSET:      { code: 0xC4, parameters: ["00 VDVS[5:0]"] }
  VCMOFSET:    { code: 0xC5, parameters: ["00 VCMOFS[5:0]"] }
  FRCTR2:      { code: 0xC6, parameters: ["NLA[2:0] RTNA[4:0]"] }
  CABCCTRL:    { code: 0xC7, parameters: 1 }
  REGSEL1:     { code: 0xC8, parameters: 1 }
  REGSEL2:     { code: 0xCA, parameters: 1 }
  PWMFRSEL:    { code: 0xCC, parameters: 1 }
  PWCTRL1:     { code: 0xD0, parameters: [0xA4, "AVDD[1:0] AVCL[1:0] 00 VDS[1:0]"] }
  VAPVANEN:    { code: 0xD2, parameters: 1 }
  CMD2EN:      { code: 0xDF, parameters: 4 }
  PVGAMCTRL:   { code: 0xE0, parameters: 14 }
  NVGAMCTRL:   { code: 0xE1, parameters: 14 }
  DGMLUTR:     { code: 0xE2, parameters: 64 }
  DGMLUTB:     { code: 0xE3, parameters: 64 }
  GATECTRL:    { code: 0xE4, parameters: ["00 NL[5:0]", "00 SCN[5:0]", "000 TMG 0 SM 0 GS"] }
  SPI2EN:      { code: 0xE7, parameters: ["000 SPI2EN 000 SPIRD"] }
  PWCTRL2:     { code: 0xE8, parameters: 1 }
  EQCTRL:      { code: 0xE9, parameters: 3 }
  PROMCTRL:    { code: 0xEC, parameters: 1 }
  PROMEN:      { code: 0xFA, parameters: 4 }
  NVMSET:      { code: 0xFC, parameters: 2 }
  PROMACT:     { code: 0xFE, parameters: 2 }

defaults:
  - source: { chip: ST7789VW pp.182-224 }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, GC: 1,
      XS: 0, XE: 0xEF, YS: 0, YE: 0x13F, PSL: 0, PEL: 0x13F, TFA: 0, VSA: 0x140, BFA: 0, VSP: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, RGB: 0, MH: 0, FORMAT: 6
      }
  - source: { chip: ST7789VW pp.260-305 }
    values: {
      RM: 0, DM: 0, EPF: 3, ENDIAN: 0, RIM: 0, MDT: 0,
      BPA: 0x0C, FPA: 0x0C, PSEN: 0, BPB: 3, FPB: 3, BPC: 3, FPC: 3,
      VGHS: 3, VGLS: 5, VCOMS: 0x20,
      XMY: 0, XBGR: 1, XINV: 0, XMX: 1, XMH: 1, XMV: 0, XGS: 0,
      CMDEN: 1, VRHS: 0x0B, VDVS: 0x20, VCMOFS: 0x20, NLA: 0, RTNA: 0x0F, AVDD: 2, AVCL: 2, VDS: 1,
      DGMEN: 0, NL: 0x27, SCN: 0, TMG: 1, SM: 0, GS: 0, SPI2EN: 0, SPIRD: 0
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0, RM: 0, DM: 0, MDT: 0, SCN: 0, SM: 0, SPI2EN: 0 }
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { FORMAT: 5 }
  rgb666: { FORMAT: 6 }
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
  little_endian: { ENDIAN: 1 }
  flip_y: { GS: 1 }
  last_line: NL
reverses: # Each X bit of LCMCTRL is XORed with its namesake (p.276). See the errata for their sense.
  bgr: { XBGR: 0 }
  inverted: { XINV: 1 }
  mirror_x: { XMX: 0 }
  mirror_y: { XMY: 1 }
  swap_axes: { XMV: 1 }
  flip_y: { XGS: 1 }
effects: [PARTIAL, IDLE]
free: [
  ASLEEP, XS, XE, YS, YE, MY, MX, MV, ML, RGB, MH, INVERTED, FORMAT, GC, TEARING, SCROLLING, TFA, VSA, BFA, VSP,
  RGB_FORMAT, EPF, BPA, FPA, PSEN, BPB, FPB, BPC, FPC, VGHS, VGLS, VCOMS,
  CMDEN, VRHS, VDVS, VCMOFS, NLA, RTNA, AVDD, AVCL, VDS, DGMEN, TMG, SPIRD, RIM, XMH, TEM
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, and holds noise.
flows:
  - flow: power_on
    source: { chip: "ST7789VW pp.184, 202, 224" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: ST7789VW p.184 } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: ST7789VW p.182 } }

limits:
  - { at_most: { AVDD: 2 }, reason: the higher value is reserved, source: { chip: ST7789VW p.291 } }
  - { at_least: { BPA: 1, FPA: 1 }, protects: false, reason: a frame needs its porches, source: { chip: ST7789VW p.263 } }
  - { at_most: { VRHS: 0x27 }, reason: higher values are prohibited, source: { chip: ST7789VW p.279 } }
  - { never: [PROMCTRL, PROMEN, NVMSET, PROMACT], reason: they program the chip's memory for good,
      source: { chip: ST7789VW pp.309-312 } }

errata:
  - problem: XBGR and XMX are set after reset, which by the text would exchange colours and mirror the picture.
    reading: The reset value changes nothing, as drivers that leave it draw a true picture with MADCTL at 0.
    source: { reconstructed: "ST7789VW p.276; Adafruit_ST7789.cpp; TFT_eSPI ST7789_Init.h" }
  - problem: ENDIAN is described for the 8-bit and 9-bit buses only.
    reading: It acts on SPI too.
    source: { reconstructed: "ST7789VW p.259; lvgl/lvgl_esp32_drivers, report 60" }
  - problem: The table prints the bits of GAMSET as 21h, beside the code 26h.
    reading: 26h, as its own page has.
    source: { chip: "ST7789VW pp.157, 192" }
  - problem: The table leaves MH out of MADCTL.
    reading: It is bit 2, as its own page has.
    source: { chip: "ST7789VW pp.158, 215" }
  - problem: The second parameter of VDVVRHEN can only be FFh, which is also its reset value.
    reading: It may be left out.
    source: { reconstructed: "ST7789VW p.278; TFT_eSPI ST7789_Init.h" }
