format: 1
id: panel
extends: cfah1602b-tmc-jp
bus: { kind: pcf8754 }
features: { shadow: of }
