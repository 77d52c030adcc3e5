format: 1
id: ili9341-240x320
description: Generic ILI9341 TFT, 240x320 pixels
aliases: [2.2 inch, 2.4 inch, 2.8 inch, 3.2 inch]
controller: ili9341
datasheet: ili9341-240x320
supply: 3.3 V

# As Adafruit's driver and TFT_eSPI have it.
geometry: { width: 240, height: 320, mirror_x: true, color_order: bgr }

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

bus: { kind: spi, clock: 10 MHz, mode: 0 }

# The usual power and gamma values.
amend:
  - before: sleep_out
    add: [{ run: panel, source: { reconstructed: "Adafruit_ILI9341.cpp" } }]
sequences:
  panel:
    - { command: 0xEF, data: [0x03, 0x80, 0x02], note: "the vendor's, in no datasheet" }
    - power_b: [0x00, 0xC1, 0x30]
    - power_on_sequence: [0x64, 0x03, 0x12, 0x81]
    - driver_timing_a: [0x85, 0x00, 0x78]
    - power_a: [0x39, 0x2C, 0x00, 0x34, 0x02]
    - pump_ratio: [0x20]
    - driver_timing_b: [0x00, 0x00]
    - power_1: [0x23]
    - power_2: [0x10]
    - vcom: [0x3E, 0x28]
    - vcom_offset: [0x86]
    - frame_rate: [0x00, 0x18]
    - three_gamma: [0x00]
    - positive_gamma: [0x0F, 0x31, 0x2B, 0x0C, 0x0E, 0x08, 0x4E, 0xF1, 0x37, 0x07, 0x10, 0x03, 0x0E, 0x09, 0x00]
    - negative_gamma: [0x00, 0x0E, 0x14, 0x03, 0x11, 0x07, 0x31, 0xC1, 0x48, 0x08, 0x0F, 0x0C, 0x31, 0x36, 0x0F]
