format: 1
id: panel
controller: hd44780
geometry: { width: 20, height: 4 }
bus: { kind: parallel }
