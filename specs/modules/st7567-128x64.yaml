format: 1
id: st7567-128x64
description: Generic ST7567 LCD, 128x64 pixels
aliases: [JLX12864]
controller: st7567
datasheet: st7567-128x64
supply: 3.3 V
geometry: { width: 128, height: 64, column_offset: 4, mirror_x: true } # as u8g2 and luma.lcd have it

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
  - { bias: 1/7, source: &glass { reconstructed: "u8g2 u8x8_d_st7567.c, for the JLX12864" } }
  - { segment_remap: {}, source: &flow { chip: "ST7567A p.50" } }
  - { common_scan: {}, source: *flow }
  - { resistor_ratio: 3, source: *glass }
  - { contrast: 40, source: { reconstructed: "the 8.1 V that luma.lcd sets, by ST7567A p.43" } }
  - { power_control: { booster: on }, source: *flow }
  - { power_control: { regulator: on }, source: *flow }
  - { power_control: { follower: on }, source: *flow }
  - { display: on, source: *flow }
