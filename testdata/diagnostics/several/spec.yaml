format: 1
id: panel
extends: base.yaml
geometry: { colums: 20 }
bus: { busy_flag: true }
rom: a01
