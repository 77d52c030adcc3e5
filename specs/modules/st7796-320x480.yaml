format: 1
id: st7796-320x480
description: Generic ST7796S TFT, 320x480 pixels
aliases: [3.5 inch, 4 inch]
controller: st7796
datasheet: st7796-320x480
supply: 3.3 V

# As TFT_eSPI has it. An IPS panel also needs `inverted: true`.
geometry: { width: 320, height: 480, mirror_x: true, color_order: bgr }

pinout: # the usual order; boards differ, so go by the labels
  1: VCC
  2: GND
  3: CS
  4: RESET
  5: DC
  6: SDI
  7: SCK
  8: LED
  9: SDO

bus: { kind: spi, clock: 15 MHz, mode: 0 }

# The usual power and gamma values, less those that only repeat a reset value.
amend:
  - before: pixel_format
    add: [{ run: panel, source: { reconstructed: "TFT_eSPI ST7796_Init.h" } }]
sequences:
  panel:
    - command_set: [0xC3]
    - command_set: [0x96]
    - output_adjust: [0x40, 0x8A, 0x00, 0x00, 0x29, 0x19, 0xA5, 0x33]
    - power_2: [0x06]
    - power_3: [0xA7]
    - { vcom: [0x18], wait: 120 ms }
    - positive_gamma: [0xF0, 0x09, 0x0B, 0x06, 0x04, 0x15, 0x2F, 0x54, 0x42, 0x3C, 0x17, 0x14, 0x18, 0x1B]
    - negative_gamma: [0xE0, 0x09, 0x0B, 0x06, 0x04, 0x03, 0x2B, 0x43, 0x42, 0x3B, 0x16, 0x14, 0x17, 0x1B]
    - command_set: [0x3C]
    - command_set: [0x69]
