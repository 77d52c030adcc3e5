format: 1
id: st7920-128x64
description: Generic ST7920 LCD on its serial bus, 128x64 pixels
aliases: [12864B, LCD12864]
controller: st7920
datasheet: st7920-128x64
supply: 5 V
geometry: { width: 128, height: 64 }

pinout: # the usual order; boards differ, so go by the labels
  1: GND
  2: VCC
  3: V0
  4: RS
  5: { signal: SID, label: R/W }
  6: { signal: SCLK, label: E }
  15: { signal: GND, label: PSB, note: selects the serial bus }
  17: RST
  19: BLA
  20: { signal: LED-, label: BLK }

bus: { kind: spi, clock: 1 MHz, mode: 0 }
timing: { margin: 20% } # the slowest oscillator needs 15%
