format: 1
id: base
extends: cfah1602b-tmc-jp
pinout: { 5: GND }
timing: { clear: 2 }
