# A board with the booster's capacitors, VIN tied to the supply, and no other source for VOUT.
format: 1
id: st7032-16x2
kind: module
name: generic ST7032 16x2
chip: st7032

drive:
  - needs: { Bon: 1 }
    source: { reconstructed: "ST7032 pp.40-41: with the booster off, VOUT must come from outside" }
  - from: 3.6 V # The booster takes 3.5 V at most.
    needs: { Bon: 0 }
    source: { chip: ST7032 p.41 }
