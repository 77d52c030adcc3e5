format: 1
id: chip
extends: hd44780
instructions:
  entry_mode:
    fields:
      shift: { bits: 1 }
