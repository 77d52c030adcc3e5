# The panel of the Badger 2040, as its maker's driver runs it on the panel's own waveform.
format: 1
id: pimoroni-badger-2040
kind: module
name: Badger 2040
chip: uc8151

documents:
  - title: pimoroni-pico, uc8151_legacy.cpp
    version: commit 646bd1a
    published: https://github.com/pimoroni/pimoroni-pico

glass:
  width: 128
  height: 296
  needs: { VDH: 0x2B, VDL: 0x2B, N: 2, CDI: 12 }
  source: &pimoroni { reconstructed: "pimoroni-pico, uc8151_legacy.cpp" }

flows:
  - flow: power_on
    source: *pimoroni
    steps:
      - command: 0x00
      - { command: 0x01, data: [0x03, 0x00, 0x2B, 0x2B, 0x2B] }
      - { command: 0x50, data: ["---- 1100"] }
      - { command: 0x30, data: [0x3A] }
