# Imported from a table in the adafruit-st77xx dialect.
format: 1
id: new
controller: st7735
geometry: { width: 80, height: 160, column_offset: 26, row_offset: 1, mirror_x: true, mirror_y: true, inverted: true, color_order: bgr }

# A table says nothing of the wiring. The clock is the chip's limit.
bus: { kind: spi, clock: 15.15 MHz }

x-source: &table { reconstructed: "panel.cpp (wake, glass)" }

# The compiler adds the reset, settings that are left out, and the clearing of the memory.
init:
  - { software_reset: {}, wait: 130 ms, source: *table }
  - { sleep_out: {}, wait: 500 ms, source: *table }
  - { frame_rate: [ 0x02, 0x30, 0x31 ], source: *table }
  - { command: 0xC5, data: [ 0x11 ], note: "vcom", source: *table }
  - { command: 0xEE, data: [ 0x01, 0x02 ], note: "VENDOR_TRIM", source: *table }
  - { pixel_format: 16, wait: 5 ms, source: *table }
  - { memory_access: { refresh_upwards: on, refresh_leftwards: off }, source: *table } # follows mirror_y, mirror_x, color_order
  - { inversion: {}, source: *table } # follows inverted
  - { column_window: { start: 26, end: 105 }, source: *table }
  - { row_window: { start: 1, end: 160 }, source: *table }
  - { display: on, source: *table }
