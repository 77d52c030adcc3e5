format: 1
id: us2066-16x2-i2c
description: Generic US2066 OLED module for 3.3 V with no reset pin, 16x2 characters
extends: us2066-20x4-i2c
datasheet: us2066-16x2
geometry: { columns: 16, rows: 2 }
pinout: { 5: null }

waivers:
  - rule: warm-defaults
    reason: >-
      The driver never changes the shift and scroll enables. Rewriting them passes through an
      instruction table that a bus failure could leave selected, with no safe way out.
