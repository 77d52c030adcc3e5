format: 1
id: panel
extends: ssd1306-128x64-i2c
geometry: { width: 72, height: 40 }
