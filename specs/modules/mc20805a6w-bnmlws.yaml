format: 1
id: mc20805a6w-bnmlws
description: Midas MC20805A6W-BNMLWS, 8x2 characters
controller: rw1063
datasheet: mc20805a6w-bnmlws
supply: 5 V
geometry: { columns: 8, rows: 2 }
rom: a00 # the part number stands for the English and Japanese font

pinout: # §7
  1: { signal: LED(+), note: "3.1 V at 15 mA" }
  2: LED(-)
  3: VSS
  4: VDD
  5: SCLK
  6: SID
  7: V0
  8: /CSB
  9: RS
  10: NC

# The clock idles high, and data is sampled as it rises (§13).
bus: { kind: spi, clock: 1 MHz, mode: 3 }

timing:
  command: 48 us
  data: 48 us
  clear: 1.98 ms
  source: { module: "MC20805A6W-BNMLWS §12" }

# The sample in §14 has no clear and no waits. They come from the chip's chart, RW1063 p.32.
init:
  - function_set: { font: 5x8 } # data length and lines follow from the bus and the geometry
    wait: 100 us
    source: { module: "MC20805A6W-BNMLWS §14" }
  - display_control: { display: on, cursor: off, blink: off }
    wait: 100 us
    source: { module: "MC20805A6W-BNMLWS §14" }
  - clear: {}
    wait: 10 ms
    source: { chip: "RW1063 p.32" }
  - entry_mode: { direction: increment, shift: off }
    wait: 100 us
    source: { module: "MC20805A6W-BNMLWS §14" }
