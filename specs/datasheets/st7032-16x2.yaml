# A board with the booster's capacitors, VIN tied to the supply, and no other source for VOUT.
format: 1
id: st7032-16x2
kind: module
name: generic ST7032 16x2
chip: st7032

documents:
  - title: Sitronix ST7032
    version: V1.4, 2008-08-18
    published: https://github.com/The-Freetinker/edice/blob/ebbe912/datasheets/ST7032.pdf

drive:
  - needs: { Bon: 1 }
    panel_supply: internal
    source: { reconstructed: "ST7032 pp.40-41: with the booster off, VOUT must come from outside" }
  - from: 3.51 V # Above 3.5 V the chip's own limit keeps the booster off.
    source: { chip: ST7032 p.41 }
