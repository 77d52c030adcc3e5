format: 1
id: panel
controller: hd44780
geometry: { columns: 16, rows: 2 }
bus: { kind: parallel }
timing: { margin: 0% }
rom: a00
