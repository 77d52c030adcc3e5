format: 1
id: panel
controller: hd44780
geometry: { columns: 20 }
bus: { width: 4 }
