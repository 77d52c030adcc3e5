format: 1
id: ssd1322-256x64-spi
description: Generic SSD1322 grey OLED on SPI, 256x64 pixels
aliases: [2.8 inch, 3.12 inch, 5.5 inch, NHD-3.12-25664]
controller: ssd1322
datasheet: ssd1322-256x64
supply: 3.3 V
geometry: { width: 256, height: 64, column_offset: 112, mirror_y: true } # as luma.oled has it

cautions:
  - The pins BS0 and BS1 select the bus. Both must be low for 4-wire SPI, so check the board's jumpers.
  - "On some panels the picture is mirrored, and 16 pixels off. Those need mirror_x: true and column_offset: 96."

pinout: # the pins that SPI uses; boards number them differently, so go by the labels
  1: GND
  2: VCC
  3: { signal: SCL, label: D0 }
  4: { signal: SDA, label: D1 }
  5: RES
  6: DC
  7: CS

bus: { kind: spi, clock: 8 MHz, mode: 0 }
