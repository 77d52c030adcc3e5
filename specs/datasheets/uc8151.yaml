# The chip with black and white glass, from the datasheets of its versions c and d.
format: 1
id: uc8151
kind: chip
name: UC8151
family: epaper

documents:
  - title: UltraChip UC8151d
    version: Revision 0.6, 2017-04-07
    published: https://github.com/CursedHardware/epd-driver-ic/blob/3b776e3/UC8151d.pdf
  - title: UltraChip UC8151c
    version: Revision 0.1, 2014-06-03
    published: https://github.com/CursedHardware/epd-driver-ic/blob/3b776e3/UC8151c.pdf
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

supply: { min: 2.3 V, max: 3.6 V, source: { chip: UC8151c p.34 } }
levels:
  - { input_high: 70%, input_max: supply, source: { chip: UC8151c p.34 } }
reset: { pulse: 50 us, required: true, source: { chip: UC8151d p.6 } }
gaps:
  - { after: reset, wait: 1 ms, source: { chip: UC8151d p.32 } }
memory: { width: 160, height: 296, source: { chip: UC8151d p.8 } }

buses:
  spi:
    - { clock: 10 MHz, modes: [0, 3], source: { chip: UC8151d p.46 } }

epaper:
  busy: { level: low, accepts: [FLG], only_refresh_blocks: true, source: { chip: "UC8151d pp.35, 39" } }
  times:
    power_on: 97 ms
    power_off: 40 ms
    full_refresh: 3251 ms
    source: { reconstructed: "GxEPD2's measurements of the GDEW029T5D" }
  resolutions: # UC8151c p.11
    - { when: { RES: 0 }, width: 96, height: 230 }
    - { when: { RES: 1 }, width: 96, height: 252 }
    - { when: { RES: 2 }, width: 128, height: 296 }
    - { when: { RES: 3 }, width: 160, height: 296 }
  high_voltage:
    source: { reconstructed: "the precautions in Waveshare's e-paper manuals, as users quote them" }
  waveform:
    settings: [VDS_EN, VDG_EN, VCOM_HV, VGHL_LV, VDH, VDL, VDCS, M, N, CDI, S2G, G2S]
    source: { chip: "UC8151d pp.12, 17, 21, 25, 32" }

source: { chip: UC8151d pp.8-10 }
instructions:
  PSR:    { code: 0x00, parameters: ["RES[1:0] REG KW UD SHL SHD_N RST_N"] }
  PWR:    { code: 0x01, fewest_parameters: 4,
            parameters: ["------ VDS_EN VDG_EN", "----- VCOM_HV VGHL_LV[1:0]", "-- VDH[5:0]", "-- VDL[5:0]", "-- VDHR[5:0]"] }
  POF:    { code: 0x02, does: power_off }
  PFS:    { code: 0x03, parameters: ["-- T_VDS_OFF[1:0] ----"] }
  PON:    { code: 0x04, does: power_on }
  PMES:   { code: 0x05, does: measure }
  BTST:   { code: 0x06, parameters: ["BT_PHA[7:0]", "BT_PHB[7:0]", "-- BT_PHC[5:0]"] }
  DSLP:   { code: 0x07, parameters: ["CHECK[7:0]"] }
  DTM1:   { code: 0x10, does: write_old }
  DSP:    { code: 0x11 }
  DRF:    { code: 0x12, does: refresh }
  DTM2:   { code: 0x13, does: write_new }
  AUTO:   { code: 0x17, parameters: ["101001 - 1"], does: auto_refresh }
  LUTC:   { code: 0x20, parameters: 44, does: write_waveform, source: { chip: UC8151c p.8 } }
  LUTWW:  { code: 0x21, parameters: 42, does: write_waveform, source: &luts { chip: UC8151c p.9 } }
  LUTBW:  { code: 0x22, parameters: 42, does: write_waveform, source: *luts }
  LUTWB:  { code: 0x23, parameters: 42, does: write_waveform, source: *luts }
  LUTBB:  { code: 0x24, parameters: 42, does: write_waveform, source: *luts }
  LUTOPT: { code: 0x2A, parameters: 2, does: write_waveform }
  PLL:    { code: 0x30, parameters: ["-- M[2:0] N[2:0]"] }
  TSE:    { code: 0x41, parameters: ["TSE --- TO[3:0]"] }
  TSW:    { code: 0x42, parameters: 3 }
  CDI:    { code: 0x50, parameters: ["VBD[1:0] DDX[1:0] CDI[3:0]"] }
  TCON:   { code: 0x60, parameters: ["S2G[3:0] G2S[3:0]"] }
  TRES:   { code: 0x61, parameters: ["HRES[4:0] 000", "------- VRES[8]", "VRES[7:0]"] }
  GSST:   { code: 0x65, parameters: ["HST[4:0] 000", "------- VST[8]", "VST[7:0]"] }
  FLG:    { code: 0x71 }
  AMV:    { code: 0x80, parameters: 1, does: measure }
  VDCS:   { code: 0x82, parameters: ["-- VDCS[5:0]"] }
  PTL:    { code: 0x90, parameters: ["HRST[4:0] ---", "HRED[4:0] ---", "------- VRST[8]", "VRST[7:0]",
                                     "------- VRED[8]", "VRED[7:0]", "------- PT_SCAN"] }
  PTIN:   { code: 0x91, sets: { PARTIAL: 1 } }
  PTOUT:  { code: 0x92, sets: { PARTIAL: 0 } }
  PGM:    { code: 0xA0 }
  APG:    { code: 0xA1 }
  CCSET:  { code: 0xE0, parameters: ["------ TSFIX CCEN"] }
  PWS:    { code: 0xE3, parameters: ["VCOM_W[3:0] SD_W[3:0]"] }
  LVSEL:  { code: 0xE4, parameters: ["------ LVD_SEL[1:0]"] }
  TSSET:  { code: 0xE5, parameters: 1 }

defaults:
  - source: { chip: UC8151d pp.8-10 }
    values: {
      RES: 0, REG: 0, KW: 0, UD: 1, SHL: 1, SHD_N: 1, RST_N: 1,
      VDS_EN: 1, VDG_EN: 1, VCOM_HV: 0, VGHL_LV: 0, VDH: 0x26, VDL: 0x26, VDHR: 0x03, T_VDS_OFF: 0,
      BT_PHA: 0x17, BT_PHB: 0x17, BT_PHC: 0x17, M: 7, N: 4, TSE: 0, TO: 0, VBD: 3, DDX: 1, CDI: 7,
      S2G: 2, G2S: 2, HRES: 0, VRES: 0, HST: 0, VST: 0, VDCS: 0, HRST: 0, HRED: 0, VRST: 0, VRED: 0,
      PT_SCAN: 1, PARTIAL: 0, TSFIX: 0, CCEN: 0, VCOM_W: 0, SD_W: 0, LVD_SEL: 3
      }

roles:
  working: { KW: 1, SHD_N: 1, RST_N: 1, HST: 0, VST: 0 }
  own_supply: { VDS_EN: 1, VDG_EN: 1 }
  asleep: { CHECK: 0xA5 }
  standby: { CHECK: 0xA5 }
  inverted: { DDX: [0, 2] } # p.20
  flip_x: { SHL: 0 }
  flip_y: { UD: 0 }
  windowed: { PARTIAL: 1 }
  senses_temperature: { TSE: 0, TO: 0, TSFIX: 0 }
  own_waveform: { REG: 0 }
  column_start: HRST
  column_end: HRED
  row_start: VRST
  row_end: VRED
  lines: VRES
  row_bytes: HRES
free: [RES, HRES, VRES, VBD]

limits:
  - never: [PGM, APG]
    reason: they overwrite the panel's waveforms for good
    source: { chip: UC8151d p.26 }

flows:
  - flow: power_on
    source: { reconstructed: "GxEPD2, class GxEPD2_290_T5D" }
    steps: [command: 0x00, command: 0x61, command: 0x50]
  - flow: sleep
    source: { chip: UC8151d p.14 }
    steps: [{ command: 0x07, data: [0xA5] }]

errata:
  - problem: DSP should end the data, and may start a refresh.
    reading: It does nothing here. GxEPD2 leaves it out, and Pimoroni's driver sends DRF straight after it.
    source: { chip: UC8151d p.15 }
  - problem: The low bits of the window's last column are 000 in version c, and 111 in version d.
    reading: They do not matter.
    source: { chip: "UC8151c p.24, UC8151d p.26" }
  - problem: The table of version d leaves out the instructions that load a waveform.
    reading: They are as in version c. Its table of what makes the chip busy names them.
    source: { chip: UC8151d p.35 }
