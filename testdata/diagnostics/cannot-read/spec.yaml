format: 1
id: panel
extends: cfah1602b-tmc-jp
pinout: { 5: GND }
bus: { busy_flag: true }
