format: 1
id: gc9107-128x128
description: Generic GC9107 IPS TFT, 128x128 pixels
aliases: [0.85 inch, M5Stack AtomS3]
controller: gc9107
datasheet: gc9107-128x128
supply: 3.3 V

# As M5GFX has it for the AtomS3. Other 0.85 inch panels differ: LilyGO's T-QT has no offset, and rgb.
geometry: { width: 128, height: 128, row_offset: 32, color_order: bgr }

cautions:
  - Drivers that lack the vendor's table use offsets of 2 and 1, and inversion. This one sends the table, so do not copy those.

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: SCL
  4: SDA
  5: RES
  6: DC
  7: CS
  8: BLK

bus: { kind: spi, clock: 40 MHz, mode: 0 }
