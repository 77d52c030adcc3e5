format: 1
id: ws0010-16x2
description: Generic WS0010 OLED module, as the Winstar WEH001602, 16x2 characters
controller: ws0010
supply: 5 V
geometry: { columns: 16, rows: 2 }
rom: a00

pinout: # WEH001602 p.8
  1: VSS
  2: VDD
  3: NC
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
  15: NC
  16: NC

bus: { kind: parallel, width: 4 }
