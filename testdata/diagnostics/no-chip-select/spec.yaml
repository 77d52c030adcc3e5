format: 1
id: panel
extends: st7789-240x320
pinout: { 1: GND, 2: VCC, 3: SCL, 4: SDA, 5: RES, 6: DC, 7: BLK, 8: NC }
bus: { mode: 0 }
