# The panel of the version with two USB sockets. Unlike an IPS panel, it needs no inversion.
format: 1
id: esp32-2432s028-st7789
kind: module
name: ESP32-2432S028R, version 3
chip: st7789

documents:
  - title: platformio-espressif32-sunton, esp32-2432S028Rv3.json
    version: commit 4aa6a15
    published: https://github.com/rzeldent/platformio-espressif32-sunton

glass:
  width: 240
  height: 320
  column_offset: 0
  row_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: false
  color_order: rgb
  source: { reconstructed: "esp32-2432S028Rv3.json" }
