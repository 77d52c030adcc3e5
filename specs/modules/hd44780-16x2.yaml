format: 1
id: hd44780-16x2
description: Generic HD44780 module, 16x2 characters
aliases: [1602A, LCD Keypad Shield]
controller: hd44780
supply: 5 V
geometry: { columns: 16, rows: 2 }
rom: a00

pinout: # the usual order; boards differ, so go by the labels
  1: VSS
  2: VDD
  3: V0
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
  15: A
  16: K

bus: { kind: parallel, width: 4 }
timing: { margin: 43% } # the oscillator may run at 190 kHz for 270 kHz, HD44780U p.52
