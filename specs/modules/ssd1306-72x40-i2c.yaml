format: 1
id: ssd1306-72x40-i2c
description: Generic SSD1306 OLED on I2C, 72x40 pixels
aliases: [0.42 inch]
extends: ssd1306-128x64-i2c
datasheet: ssd1306-72x40
geometry: { width: 72, height: 40, column_offset: 28 } # as u8g2 has it

amend:
  - { change: contrast, to: { contrast: 0xAF, source: &glass { reconstructed: "u8g2 u8x8_d_ssd1306_72x40.c" } } }
  - before: charge_pump
    add:
      - { command: 0xAD, note: current reference, source: *glass }
      - { command: 0x30, note: "internal, 30 uA", source: { reconstructed: "u8g2 u8x8_d_ssd1306_72x40.c; SSD1315 p.38" } }
