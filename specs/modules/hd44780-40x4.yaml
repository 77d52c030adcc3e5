format: 1
id: hd44780-40x4
description: Generic module with two HD44780, 40x4 characters
extends: hd44780-16x2
geometry: { columns: 40, rows: 4 }

pinout: # the usual order; boards differ, so go by the labels
  1: DB7
  2: DB6
  3: DB5
  4: DB4
  5: DB3
  6: DB2
  7: DB1
  8: DB0
  9: E1
  10: R/W
  11: RS
  12: V0
  13: VSS
  14: VDD
  15: E2
  16: NC
  17: A
  18: K
