# The panel of the M5Stack AtomS3, after the vendor's table. Drivers that leave the table out have
# offsets of 2 and 1, and inversion, which the datasheet does not explain.
format: 1
id: gc9107-128x128
kind: module
name: generic GC9107 128x128
chip: gc9107

documents:
  - title: M5GFX.cpp
    version: commit 7614fa3
    published: https://github.com/m5stack/M5GFX

glass:
  width: 128
  height: 128
  column_offset: 0
  row_offset: 32
  mirror_x: false
  mirror_y: false
  inverted: false
  color_order: bgr
  source: { reconstructed: "M5GFX.cpp" }
