format: 1
id: uc1701-128x64
description: Generic UC1701 LCD, as in the Mini 12864, 128x64 pixels
aliases: [Mini12864, MKS Mini 12864]
controller: uc1701
datasheet: uc1701-128x64
supply: 3.3 V
geometry: { width: 128, height: 64, mirror_y: true } # as u8g2 has it

cautions:
  - Bias, resistor ratio and contrast set the drive voltage and vary with the glass; take them from its datasheet.

pinout: # the usual order; boards differ, so go by the labels
  1: CS
  2: RES
  3: A0
  4: SCL
  5: SDA
  6: VDD
  7: VSS
  8: A
  9: K

bus: { kind: spi, clock: 4 MHz, mode: 0 }

init:
  - { segment_remap: {}, source: &flow { chip: "UC1701x p.35" } }
  - { common_scan: {}, source: *flow }
  - { bias: 1/9, source: &glass { reconstructed: "u8g2 u8x8_d_uc1701_mini12864.c" } }
  - { resistor_ratio: 3, source: *glass }
  - { contrast: 0x27, source: *glass }
  - { power_control: { booster: on, regulator: on, follower: on }, source: *glass }
  - { display: on, source: *flow }
