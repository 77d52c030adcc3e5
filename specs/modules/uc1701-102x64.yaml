format: 1
id: uc1701-102x64
description: UC1701 LCD, as in the EA DOGS102, 102x64 pixels
extends: uc1701-128x64
datasheet: uc1701-102x64
geometry: { width: 102, mirror_x: true, mirror_y: false } # as u8g2 has it

init:
  - { segment_remap: {}, source: &flow { chip: "UC1701x p.35" } }
  - { common_scan: {}, source: *flow }
  - { bias: 1/9, source: &glass { reconstructed: "u8g2 u8x8_d_uc1701_dogs102.c" } }
  - { resistor_ratio: 4, source: &same { reconstructed: "the 9.5 V of u8g2's ratio 7 and contrast 14, by UC1701x p.19" } }
  - { contrast: 48, source: *same }
  - { power_control: { booster: on, regulator: on, follower: on }, source: *glass }
  - { display: on, source: *flow }
