# Renesas HD66773R. Its own datasheet was not available: limits and reset values are those that the
# COG-T180MLH-02 datasheet reprints, and register numbers and bit positions are reconstructed.
format: 1
id: hd66773r
kind: chip
name: HD66773R
family: color

documents:
  - title: Varitronix COG-T180MLH-02, preliminary specification
    version: Rev. A, 2005-04-28
    published: http://www.varitronix.com
  - title: Rockbox, lcd-x5.c
    version: commit 68a2168
    published: https://github.com/Rockbox/rockbox
  - title: kbiva/stm32f103_libs, HD66773R.c
    version: commit 01c1022
    published: https://github.com/kbiva/stm32f103_libs
  - title: .NET Micro Framework, HD66773R_driver.cpp and HD66773R.h
    version: commit c0d38ea
    published: https://github.com/NETMF/netmf-interpreter
  - title: Sitronix ST7781 datasheet
    version: "1.7"
    published: https://pdf.ic37.com/SITRONIX/ST778_datasheet_7518404/ST778_58.html

supply: { min: 2.2 V, max: 3.3 V, source: { module: COG-T180MLH-02 §7.1 } }
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, source: { module: "COG-T180MLH-02 §4.1, §7.1" } }
power_on:
  - { wait: 10 ms, source: { module: COG-T180MLH-02 §7.4 } }
reset: { pulse: 1 ms, required: true, source: { module: "COG-T180MLH-02 §3.1, §7.4" } }
gaps:
  - after: reset
    wait: 10 ms
    source: { reconstructed: "Rockbox lcd-x5.c; kbiva/stm32f103_libs HD66773R.c" }
memory: { width: 132, height: 176, line_group: 8, source: { reconstructed: "the reset window of COG-T180MLH-02 §7.5" } }
sleep:
  accepts: [start oscillation, power control 1]
  source: { reconstructed: "COG-T180MLH-02 §8 asks for a quiet bus; Rockbox lcd-x5.c and kbiva/stm32f103_libs HD66773R.c wake with these two" }
memory_read:
  dummies: 1
  source: { reconstructed: "ST7781 p.58, a related chip with the same R22" }
fast_write:
  group: 4
  source: { reconstructed: "a precaution, by analogy with related controllers" }

buses:
  i8080:
    - { from: 2.4 V, when: { HWM: 0 }, cycle: 200 ns, low: 40 ns, high: 100 ns, address_setup: 0 ns,
        address_hold: 2 ns, data_setup: 60 ns, data_hold: 2 ns,
        read: &read { cycle: 300 ns, low: 150 ns, high: 100 ns, delay: 100 ns, address_setup: 10 ns },
        source: &bus { module: COG-T180MLH-02 §7.8 } }
    - { from: 2.4 V, when: { HWM: 1 }, cycle: 100 ns, low: 40 ns, high: 40 ns, address_setup: 0 ns,
        address_hold: 2 ns, data_setup: 60 ns, data_hold: 2 ns, read: *read, source: *bus }
    - { when: { HWM: 0 }, cycle: 600 ns, low: 90 ns, high: 300 ns, address_setup: 10 ns,
        address_hold: 5 ns, data_setup: 60 ns, data_hold: 15 ns,
        read: &slow_read { cycle: 800 ns, low: 350 ns, high: 400 ns, delay: 200 ns, address_setup: 10 ns },
        source: *bus }
    - { when: { HWM: 1 }, cycle: 200 ns, low: 90 ns, high: 90 ns, address_setup: 10 ns,
        address_hold: 5 ns, data_setup: 60 ns, data_hold: 15 ns, read: *slow_read, source: *bus }

source: { reconstructed: "Rockbox lcd-x5.c; .NET Micro Framework HD66773R.h; kbiva/stm32f103_libs HD66773R.c" }
instructions:
  start oscillation:       { code: 0x00, parameters: [0x0001] }
  driver output control:   { code: 0x01, parameters: ["00000 SM GS SS 000 NL[4:0]"] }
  AC drive control:        { code: 0x02, parameters: ["0000 FLD[1:0] B/C EOR 00 NW[5:0]"] }
  power control 1:         { code: 0x03, parameters: ["00000 BT[2:0] DC[2:0] AP[2:0] SLP STB"] }
  power control 2:         { code: 0x04, parameters: ["CAD 0000000 00000000"] }
  entry mode:              { code: 0x05, parameters: ["DIT 00 BGR 00 HWM 0 00 I/D[1:0] AM LG[2:0]"] }
  compare register:        { code: 0x06, parameters: ["CP[15:0]"] }
  display control:         { code: 0x07, parameters: ["000 PT[1:0] VLE[1:0] SPT 00 GON DTE CL REV D[1:0]"] }
  frame cycle control:     { code: 0x0B, parameters: ["NO[1:0] SDT[1:0] EQ[1:0] DIV[1:0] 0000 RTN[3:0]"] }
  power control 3:         { code: 0x0C, parameters: ["00000000 00000 VC[2:0]"] }
  power control 4:         { code: 0x0D, parameters: ["0000 VRL[3:0] 000 PON VRH[3:0]"] }
  power control 5:         { code: 0x0E, parameters: ["00 VCOMG VDV[4:0] 000 VCM[4:0]"] }
  gate scan position:      { code: 0x0F, parameters: ["00000000 000 SCN[4:0]"] }
  vertical scroll:         { code: 0x11, parameters: ["00000000 VL[7:0]"] }
  1st split screen:        { code: 0x14, parameters: ["SE1[7:0] SS1[7:0]"] }
  2nd split screen:        { code: 0x15, parameters: ["SE2[7:0] SS2[7:0]"] }
  horizontal RAM position: { code: 0x16, parameters: ["HEA[7:0] HSA[7:0]"] }
  vertical RAM position:   { code: 0x17, parameters: ["VEA[7:0] VSA[7:0]"] }
  RAM write data mask:     { code: 0x20, parameters: ["WM[15:0]"] }
  RAM address set:         { code: 0x21, parameters: ["AD[15:0]"], does: address }
  write data to GRAM:      { code: 0x22, does: write_memory }
  gamma control 1:         { code: 0x30, parameters: ["00000 PKP1[2:0] 00000 PKP0[2:0]"] }
  gamma control 2:         { code: 0x31, parameters: ["00000 PKP3[2:0] 00000 PKP2[2:0]"] }
  gamma control 3:         { code: 0x32, parameters: ["00000 PKP5[2:0] 00000 PKP4[2:0]"] }
  gamma control 4:         { code: 0x33, parameters: ["00000 PRP1[2:0] 00000 PRP0[2:0]"] }
  gamma control 5:         { code: 0x34, parameters: ["00000 PKN1[2:0] 00000 PKN0[2:0]"] }
  gamma control 6:         { code: 0x35, parameters: ["00000 PKN3[2:0] 00000 PKN2[2:0]"] }
  gamma control 7:         { code: 0x36, parameters: ["00000 PKN5[2:0] 00000 PKN4[2:0]"] }
  gamma control 8:         { code: 0x37, parameters: ["00000 PRN1[2:0] 00000 PRN0[2:0]"] }
  gamma control 9:         { code: 0x3A, parameters: ["000 VRP1[4:0] 0000 VRP0[3:0]"] }
  gamma control 10:        { code: 0x3B, parameters: ["000 VRN1[4:0] 0000 VRN0[3:0]"] }

defaults:
  - source: { module: COG-T180MLH-02 §7.5 }
    values: {
      NL: 0b10101, SS: 0, GS: 0,
      FLD: 0b01, B/C: 0, EOR: 0, NW: 0,
      BT: 0, DC: 0, AP: 0, SLP: 0, STB: 0,
      CAD: 0,
      DIT: 0, BGR: 0, HWM: 0, I/D: 0b11, AM: 0, LG: 0,
      CP: 0,
      PT: 0, VLE: 0, SPT: 0, GON: 0, DTE: 0, CL: 0, REV: 0, D: 0,
      VC: 0,
      VRL: 0, PON: 0, VRH: 0,
      VDV: 0, VCOMG: 0, VCM: 0,
      NO: 0, SDT: 0, EQ: 0, DIV: 0, RTN: 0,
      SCN: 0,
      VL: 0,
      SE1: 0b11111111, SS1: 0,
      SE2: 0b11111111, SS2: 0,
      HEA: 0b10000011, HSA: 0,
      VEA: 0b10101111, VSA: 0,
      WM: 0,
      AD: 0,
      PKP0: 0, PKP1: 0, PKP2: 0, PKP3: 0, PKP4: 0, PKP5: 0, PRP0: 0, PRP1: 0,
      PKN0: 0, PKN1: 0, PKN2: 0, PKN3: 0, PKN4: 0, PKN5: 0, PRN0: 0, PRN1: 0,
      VRP1: 0, VRP0: 0, VRN1: 0, VRN0: 0
      }
  - source: { reconstructed: "COG-T180MLH-02 §7.5 omits SM, and §8 writes it as 0" }
    values: { SM: 0 }

roles:
  display_on: { D: [1, 2, 3] }
  working: { D: 3, GON: 1, DTE: 1, AP: [1, 2, 3, 4, 5, 6, 7], PON: 1, VCOMG: 1, LG: 0, WM: 0, SM: 0, SCN: 0 }
  asleep: { SLP: 1 }
  standby: { STB: 1 }
  # Glass counts as plain if it is mounted as the COG-T180MLH-02's is, which takes REV = 1 and SS = 1.
  inverted: { REV: 0 }
  flip_x: { SS: 0 }
  flip_y: { GS: 1 }
  bgr: { BGR: 1 }
  eight_colors: { CL: 1 }
  vertical: { AM: 1 }
  column_decrement: { I/D: [0, 2] }
  row_decrement: { I/D: [0, 1] }
  fast_write: { HWM: 1 }
  scrolling: { VLE: 3 }
  scroll: VL
  column: "AD[7:0]"
  row: "AD[15:8]"
  column_start: HSA
  column_end: HEA
  row_start: VSA
  row_end: VEA
  last_line: NL
  screen_start: SS1
  screen_end: SE1
  two_screens: { SPT: 1 }
  second_screen_start: SS2
  second_screen_end: SE2

# The panel's voltages. Vcom must be adjusted (COG-T180MLH-02 §7.1), and no table gives any in volts.
free: [VC, VRH, VRL, VDV, VCM, BT, DC, CAD]
follows_geometry: [
  NL, SPT, SE1, SS1, SE2, SS2, HEA, HSA, VEA, VSA, AD, SS, REV, BGR, I/D, HWM, DIT,
  FLD, B/C, EOR, NW, NO, SDT, EQ, DIV, RTN,
  PKP0, PKP1, PKP2, PKP3, PKP4, PKP5, PRP0, PRP1, VRP0, VRP1,
  PKN0, PKN1, PKN2, PKN3, PKN4, PKN5, PRN0, PRN1, VRN0, VRN1
  ]

# What the public drivers have in common, whichever panel they drive.
interlocks:
  - enters: { PON: 1 }
    needs: &amplifier { AP: [1, 2, 3, 4, 5, 6, 7] }
    wait: 40 ms
    source: &drivers { reconstructed: "Rockbox lcd-x5.c; kbiva/stm32f103_libs HD66773R.c" }
  - { enters: { VCOMG: 1 }, needs: *amplifier, source: *drivers }
  - { enters: { D: [1, 2, 3] }, needs: { PON: 1, VCOMG: 1 }, wait: 10 ms, source: *drivers }
  - { enters: { D: 3 }, needs: { D: [1, 2, 3] }, wait: 40 ms, source: *drivers }
  - { enters: { DTE: 1 }, needs: { D: 3, GON: 1 }, wait: 40 ms, source: *drivers }
  - { enters: { SLP: 1 }, needs: { D: 0 }, source: *drivers }
  - { enters: { STB: 1 }, needs: { D: 0 }, source: *drivers }

flows:
  - flow: power_on
    protects: true
    source: *drivers
    steps:
      - { command: 0x00, data: [0x0001], wait: 10 ms }
      - { command: 0x03 }
      - { command: 0x0D, data: ["0000 VRL[3:0] 000 1 VRH[3:0]"], after: 40 ms }
      - { command: 0x07, data: ["000 PT[1:0] VLE[1:0] SPT 00 1 1 CL REV 11"] }

errata:
  - problem: Driver output control lists a field CS.
    reading: It is GS, the gate scan direction.
    source: { module: COG-T180MLH-02 §7.5 }
  - problem: The last gamma field is printed as VRN12-10, with three bits.
    reading: It is VRN03-00, with four, as VRP03-00 is.
    source: { module: COG-T180MLH-02 §7.5 }
  - problem: From 2.4 V the address setup time is 10 ns with status reads, and 0 ns without.
    reading: 10 ns before a read, and 0 ns before a write.
    source: *bus
