format: 1
id: grove-lcd-rgb-v5
description: Seeed Grove LCD RGB Backlight, version 5, 16x2 characters
aliases: [JHD1313, SGM31323]
extends: aip31068-16x2-i2c
cautions: []

bus:
  backlight: { chip: sgm31323 } # at 0x30
