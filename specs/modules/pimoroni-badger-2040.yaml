format: 1
id: pimoroni-badger-2040
description: Pimoroni Badger 2040 with UC8151 e-paper, 128x296 pixels, black and white
aliases: [2.9 inch, e-ink, eink, epaper, EPD, Badger2040, 296x128]
extends: uc8151-128x296
datasheet: pimoroni-badger-2040

board:
  name: Pimoroni Badger 2040
  mcu: rp2040
  pins: { SCK: 18, MOSI: 19, CS: 17, DC: 20, RESET: 21, BUSY: 26 }
  power: { pin: 10 } # it keeps the board on while it runs from a battery
  rotation: 3
  source: { reconstructed: "CircuitPython, board pimoroni_badger2040" }

init:
  - { panel_setting: { size: 128x296 }, source: &pimoroni { reconstructed: "pimoroni-pico, uc8151_legacy.cpp" } }
  - { power_setting: { vdh: 0x2B, vdl: 0x2B, vdhr: 0x2B }, source: *pimoroni }
  - { resolution: {}, source: { chip: UC8151d p.22 } }
  - { data_interval: { border: white, interval: 12 }, source: *pimoroni }
  - { frame_rate: { m: 7, n: 2 }, source: *pimoroni }
