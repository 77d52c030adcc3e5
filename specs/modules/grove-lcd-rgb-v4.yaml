format: 1
id: grove-lcd-rgb-v4
description: Seeed Grove LCD RGB Backlight, version 4, 16x2 characters
aliases: [JHD1313, PCA9632]
extends: aip31068-16x2-i2c
cautions: []

bus:
  backlight: { chip: pca9632 } # at 0x62
