format: 1
id: ssd1306-64x32-i2c
description: Generic SSD1306 OLED on I2C, 64x32 pixels
aliases: [0.49 inch]
extends: ssd1306-128x64-i2c
datasheet: ssd1306-64x32
geometry: { width: 64, height: 32, column_offset: 32 } # as u8g2 has it

cautions:
  - "If only the lower half of the glass is lit, it is on other lines, and needs first_common: 16."
