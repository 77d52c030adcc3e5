# The chip is strapped for 132x162 unless the module says otherwise.
format: 1
id: ili9163
kind: chip
name: ILI9163C
family: color

documents:
  - title: Ilitek ILI9163C, specification
    version: V0.10
    published: https://github.com/sumotoy/TFT_ILI9163C/blob/9b2928a/_utility/ILI9163C.pdf
  - title: Ilitek ILI9341, specification
    version: V1.11
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/ILI9341.pdf
  - title: TFT_eSPI, ILI9163_Init.h and ILI9163_Rotation.h
    version: commit 83d4d16
    published: https://github.com/Bodmer/TFT_eSPI

supply: { min: 2.6 V, max: 3.3 V, source: { chip: "ILI9163C pp.193, 196" } } # where VCI, VDDI and the bus times all hold
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, output_high: 80%, source: { chip: "ILI9163C p.193" } }
reset: { pulse: 10 us, source: { chip: "ILI9163C p.79" } }
gaps:
  - { after: reset, wait: 5 ms, source: { chip: "ILI9163C p.80" } }
  - { after: reset, before: SLPOUT, wait: 120 ms, source: { chip: "ILI9163C p.80" } }
  - { after: SWRESET, wait: 5 ms, source: { reconstructed: "ILI9341 p.90, as this datasheet gives no wait" } }
  - { after: SWRESET, before: SLPOUT, wait: 120 ms, source: { reconstructed: "ILI9341 p.90, as this datasheet gives no wait" } }
  - { after: SLPIN, wait: 5 ms, source: { chip: "ILI9163C p.103" } }
  - { after: SLPIN, when: { ASLEEP: 0 }, before: SLPOUT, wait: 120 ms, source: { chip: "ILI9163C p.104" } }
  - { after: SLPOUT, wait: 5 ms, source: { chip: "ILI9163C p.104" } }
  - { after: SLPOUT, when: { ASLEEP: 1 }, before: SLPIN, wait: 120 ms, source: { chip: "ILI9163C p.103" } }
memory: { width: 132, height: 162, source: { chip: "ILI9163C p.190" } }

buses:
  i8080:
    - { cycle: 66 ns, low: 15 ns, high: 15 ns, address_setup: 0 ns, address_hold: 10 ns,
        data_setup: 10 ns, data_hold: 10 ns, source: { chip: "ILI9163C pp.195-196" } }
  spi: # A clock period of 66 ns.
    - { clock: 15151515 Hz, modes: [0, 3], source: { chip: "ILI9163C pp.10, 198" } }

source: { chip: "ILI9163C pp.83-89" }
instructions:
  NOP:       { code: 0x00 }
  SWRESET:   { code: 0x01, does: reset, keeps: [MY, MX, MV, ML, RGB, MH, VIPF, IFPF], source: { chip: "ILI9163C pp.73, 91" } }
  RDDID:     { code: 0x04 }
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
  GAMSET:    { code: 0x26, parameters: ["GC[7:0]"] }
  DISPOFF:   { code: 0x28, sets: { DISPLAY: 0 } }
  DISPON:    { code: 0x29, sets: { DISPLAY: 1 } }
  CASET:     { code: 0x2A, parameters: ["XS[15:8]", "XS[7:0]", "XE[15:8]", "XE[7:0]"] }
  RASET:     { code: 0x2B, parameters: ["YS[15:8]", "YS[7:0]", "YE[15:8]", "YE[7:0]"] }
  RAMWR:     { code: 0x2C, does: write_from_start }
  RGBSET:    { code: 0x2D, parameters: 128 }
  RAMRD:     { code: 0x2E }
  PTLAR:     { code: 0x30, parameters: ["PSL[15:8]", "PSL[7:0]", "PEL[15:8]", "PEL[7:0]"] }
  VSCRDEF:   { code: 0x33, parameters: ["TFA[15:8]", "TFA[7:0]", "VSA[15:8]", "VSA[7:0]", "BFA[15:8]", "BFA[7:0]"] }
  TEOFF:     { code: 0x34, sets: { TEARING: 0 } }
  TEON:      { code: 0x35, sets: { TEARING: 1 }, parameters: ["------- M"] }
  MADCTL:    { code: 0x36, parameters: ["MY MX MV ML RGB MH --"] }
  VSCSAD:    { code: 0x37, sets: { SCROLLING: 1 }, parameters: ["SSA[15:8]", "SSA[7:0]"] }
  IDMOFF:    { code: 0x38, sets: { IDLE: 0 } }
  IDMON:     { code: 0x39, sets: { IDLE: 1 } }
  COLMOD:    { code: 0x3A, parameters: ["VIPF[3:0] - IFPF[2:0]"] }
  RDID1:     { code: 0xDA }
  RDID2:     { code: 0xDB }
  RDID3:     { code: 0xDC }
  # Panel functions
  FRMCTR1:   { code: 0xB1, parameters: ["--- DIVA[4:0]", "-- VPA[5:0]"] }
  FRMCTR2:   { code: 0xB2, parameters: 2 }
  FRMCTR3:   { code: 0xB3, parameters: 2 }
  INVCTR:    { code: 0xB4, parameters: ["00000 NLA NLB NLC"] }
  RGBBPCTR:  { code: 0xB5, parameters: 3 }
  DISSET5:   { code: 0xB6, parameters: 2 }
  SDOCTR:    { code: 0xB7, parameters: ["0000000 CRL"] }
  GDOCTR:    { code: 0xB8, parameters: ["0000000 CTB"] }
  PWCTR1:    { code: 0xC0, parameters: ["000 VRH[4:0]", "00000 VC[2:0]"] }
  PWCTR2:    { code: 0xC1, parameters: ["00000 BT[2:0]"] }
  PWCTR3:    { code: 0xC2, parameters: ["00000 APA[2:0]"] }
  PWCTR4:    { code: 0xC3, parameters: 1 }
  PWCTR5:    { code: 0xC4, parameters: 1 }
  VMCTR1:    { code: 0xC5, parameters: ["- VMH[6:0]", "0 VML[6:0]"] }
  VMCTR2:    { code: 0xC6, parameters: 1 }
  VMOFCTR:   { code: 0xC7, parameters: ["nVM VMF[6:0]"] }
  WRID4:     { code: 0xD3, parameters: 5 }
  NVCTR1:    { code: 0xD5, parameters: 2 }
  NVCTR2:    { code: 0xD6, parameters: 2 }
  NVCTR3:    { code: 0xD7, parameters: 3 }
  GAMCTRP:   { code: 0xE0, parameters: 15 }
  GAMCTRN:   { code: 0xE1, parameters: 15 }
  GAM_R_SEL: { code: 0xF2, parameters: ["------- GAM_R_SEL"] }

defaults:
  - source: { chip: "ILI9163C pp.73-76" }
    values: {
      ASLEEP: 1, DISPLAY: 0, PARTIAL: 0, SCROLLING: 0, INVERTED: 0, IDLE: 0, TEARING: 0, M: 0, GC: 1,
      XS: 0, XE: 0x83, YS: 0, YE: 0xA1, PSL: 0, PEL: 0xA1, TFA: 0, VSA: 0xA2, BFA: 0, SSA: 0,
      MY: 0, MX: 0, MV: 0, ML: 0, RGB: 0, MH: 0, IFPF: 6
      }
  - source: { chip: "ILI9163C pp.151-181" }
    values: {
      NLA: 0, NLB: 1, NLC: 0, CRL: 0, CTB: 0,
      VRH: 10, VC: 5, BT: 7, APA: 0, VMH: 67, VML: 77, nVM: 0, VMF: 0x40, GAM_R_SEL: 0
      }

roles:
  display_on: { DISPLAY: 1 }
  working: { PARTIAL: 0, IDLE: 0 }
  asleep: { ASLEEP: 1 }
  inverted: { INVERTED: 1 }
  rgb565: { IFPF: 5 }
  bgr: { RGB: 1 }
  mirror_x: { MX: 1 }
  mirror_y: { MY: 1 }
  swap_axes: { MV: 1 }
  column_start: XS
  column_end: XE
  row_start: YS
  row_end: YE
  scrolling: { SCROLLING: 1 }
  scroll: SSA
  scroll_top: TFA
  scroll_height: VSA
  counts_upwards: { ML: 1 }
reverses: # pp.156-157
  flip_x: { CRL: 1 }
  flip_y: { CTB: 1 }
free: [
  ASLEEP, XS, XE, YS, YE, MY, MX, MV, ML, RGB, MH, INVERTED, VIPF, IFPF, GC, TEARING, M, SCROLLING, TFA, VSA, BFA, SSA,
  DIVA, VPA, NLA, NLB, NLC, VRH, VC, BT, APA, VMH, VML, nVM, VMF, GAM_R_SEL
  ]

# No chart of commands is printed. After reset the chip sleeps, takes 18 bits a pixel, and holds noise.
flows:
  - flow: power_on
    source: { chip: "ILI9163C pp.73, 104" }
    steps:
      - any_order: [{ command: 0x11 }, { command: 0x3A }]
      - { command: 0x2C }
      - { command: 0x29 }
  - { flow: wake_from_sleep, steps: [{ command: 0x11 }], source: { chip: "ILI9163C p.104" } }
  - { flow: sleep, steps: [{ command: 0x10 }], source: { chip: "ILI9163C p.103" } }

limits:
  - { at_most: { VMH: 100, VML: 100 }, reason: other values of VCOM are not permitted, source: { chip: "ILI9163C p.164" } }
  - { at_most: { APA: 5 }, protects: false, reason: higher values are reserved, source: { chip: "ILI9163C p.161" } }
  - { never: [NVCTR2, NVCTR3], reason: they program the chip's memory for good, source: { chip: "ILI9163C pp.172-173" } }

errata:
  - problem: The reset tables and the chapter on resolutions give the straps different numbers.
    reading: A module names its memory by size. The reset values are those of 132x162, so a driver must set its window.
    source: { chip: "ILI9163C pp.73-78, 185-190" }
  - problem: BT resets to 7, for which its table has no voltages, and its page prints 05h too.
    reading: It resets to 7, and has no limit here.
    source: { chip: "ILI9163C pp.86, 160" }
  - problem: VC is 02h in the list, and resets to 5 on its own page.
    reading: It resets to 5.
    source: { chip: "ILI9163C pp.86, 158" }
