# The common 320x480 panel of SPI boards, which TFT_eSPI inverts.
format: 1
id: ili9486-320x480-spi
extends: ili9486-320x480
kind: module
name: generic ILI9486 320x480 on SPI
glass: { inverted: true }
