format: 1
id: panel
extends: cfah1602b-tmc-jp
bus:
  kind: pcf8574
  pins: { e: 4 }
