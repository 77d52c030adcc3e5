format: 1
id: st7565-128x64
description: Generic ST7565 LCD, 128x64 pixels
controller: st7565
datasheet: st7565-128x64
supply: 3.3 V
geometry: { width: 128, height: 64, mirror_y: true } # as u8g2 has it for the ERC12864

cautions:
  - Bias, resistor ratio and contrast set the drive voltage and vary with the glass; take them from its datasheet.
  - The supply of 3.3 V is that of the ST7565P; the original ST7565 needs 4 V or more.

pinout: # the usual order; boards differ, so go by the labels
  1: CS
  2: RES
  3: A0
  4: SCL
  5: SI
  6: VDD
  7: VSS
  8: A
  9: K

bus: { kind: spi, clock: 2 MHz, mode: 3 }

init:
  - bias: 1/7
    source: &glass { reconstructed: "u8g2's driver for the ERC12864" }
  - segment_remap: {}
    source: &flow { chip: "ST7565 p.42" }
  - common_scan: {}
    source: *flow
  - resistor_ratio: 7
    source: *glass
  - contrast: 0x18
    source: *glass
  - power_control: { booster: on, regulator: on, follower: on }
    source: *flow
  - display: on
    source: { chip: "ST7565 p.44" }
