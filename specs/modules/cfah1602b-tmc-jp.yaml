format: 1
id: cfah1602b-tmc-jp
description: Crystalfontz CFAH1602B-TMC-JP, 16x2 characters
controller: hd44780
datasheet: cfah1602b-tmc-jp
supply: 5 V
geometry: { columns: 16, rows: 2 }
rom: a00 # JP stands for the English and Japanese font (§1)

pinout: # §7
  1: VSS
  2: VDD
  3: VO
  4: RS
  5: R/W
  6: E
  7: DB0
  8: DB1
  9: DB2
  10: DB3
  11: DB4
  12: DB5
  13: DB6
  14: DB7
  15: { signal: A, note: "3.3 V at 25 mA" }
  16: K

bus: { kind: parallel, width: 4 }

timing:
  command: 39 us
  data: 43 us
  clear: 1.53 ms
  source: { module: "CFAH1602B-TMC-JP §12" }

# The charts of §14 are missing from our copy, so this is the chip's flow.
init:
  - function_set: { font: 5x8 } # data length and lines follow from the bus and the geometry
    source: { chip: "HD44780U pp.45-46" }
  - display_control: { display: off, cursor: off, blink: off }
    source: { chip: "HD44780U pp.45-46" }
  - clear: {}
    source: { chip: "HD44780U pp.45-46" }
  - entry_mode: { direction: increment, shift: off }
    source: { chip: "HD44780U pp.45-46" }
  - display_control: { display: on }
    source: { module: "CFAH1602B-TMC-JP §12" }
