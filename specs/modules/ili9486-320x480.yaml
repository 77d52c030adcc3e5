# The chip takes no RGB565 on SPI, so the driver sends three bytes a pixel.
# Raspberry Pi boards that have shift registers in front of the chip are another kind of bus.
format: 1
id: ili9486-320x480
description: Generic ILI9486 TFT on SPI, 320x480 pixels
aliases: [3.5 inch]
extends: ili9486-320x480-8080
datasheet: ili9486-320x480-spi

# As TFT_eSPI has it on this bus. If the colours are wrong, write `inverted: false`.
geometry: { inverted: true }

bus: { kind: spi, clock: 15 MHz, mode: 0 }

pinout: # boards differ in their order, so go by the labels
  RS: null
  WR: null
  RD: null
  D0: null
  D1: null
  D2: null
  D3: null
  D4: null
  D5: null
  D6: null
  D7: null
  DC: DC
  SDI: SDI
  SCK: SCK
  LED: LED
  SDO: SDO
