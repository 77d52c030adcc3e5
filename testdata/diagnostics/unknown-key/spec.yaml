format: 1
id: panel
controler: hd44780
geometry: { colums: 20, rows: 4 }
bus: { kind: parallel, address: 0x27 }
