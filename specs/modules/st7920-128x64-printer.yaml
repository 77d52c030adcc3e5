format: 1
id: st7920-128x64-printer
description: ST7920 LCD of a 3D printer, with no reset pin, 128x64 pixels
aliases: [RepRapDiscount Full Graphic Smart Controller, 3D printer]
controller: st7920
datasheet: st7920-128x64
supply: 5 V
geometry: { width: 128, height: 64 }

pinout: # connectors differ, so go by the signals of your printer's board
  VCC: VCC
  GND: GND
  CS: { signal: RS, label: CS }
  SID: SID
  SCLK: SCLK

bus: { kind: spi, clock: 1 MHz, mode: 0 }
timing: { margin: 20% } # the slowest oscillator needs 15%
