format: 1
id: panel
extends: cfah1602b-tmc-jp
geometry: { columns: 20, rows: 4
bus: { kind: pcf8574 }
description: "Boiler
timing:
  margin: 0%
   clear: 2 ms
