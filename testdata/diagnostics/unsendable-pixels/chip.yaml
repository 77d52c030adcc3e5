format: 1
id: chip
extends: st7789
datasheet: st7789
instructions: { pixel_format: { fields: null } }
