format: 1
id: st7735-128x160
description: Generic ST7735 TFT, 128x160 pixels
aliases: [1.8 inch TFT, 1.77 inch, black tab]
controller: st7735
datasheet: st7735-128x160
supply: 3.3 V

# As Adafruit's driver and TFT_eSPI have it for the "black tab" boards.
geometry:
  width: 128
  height: 160
  memory: { width: 128, height: 160 }
  mirror_x: true
  mirror_y: true

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS
  8: BLK

bus: { kind: spi, clock: 15 MHz, mode: 0 }

# The usual power and gamma values. They are for the ST7735R and ST7735S, in which C0h and C5h have
# other parameters than in the first ST7735. For that chip, write `amend: null`.
amend:
  - before: pixel_format
    add: [{ run: panel, source: { reconstructed: "Adafruit_ST7735.cpp; TFT_eSPI ST7735_Init.h" } }]
sequences:
  panel:
    - frame_rate: [0x01, 0x2C, 0x2D]
    - idle_frame_rate: [0x01, 0x2C, 0x2D]
    - partial_frame_rate: [0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D]
    - inversion_control: [0x07]
    - { command: 0xC0, data: [0xA2, 0x02, 0x84] }
    - power_2: [0xC5]
    - power_3: [0x0A, 0x00]
    - power_4: [0x8A, 0x2A]
    - power_5: [0x8A, 0xEE]
    - { command: 0xC5, data: 0x0E }
    - positive_gamma: [0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00, 0x01, 0x03, 0x10]
    - negative_gamma: [0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00, 0x00, 0x02, 0x10]
