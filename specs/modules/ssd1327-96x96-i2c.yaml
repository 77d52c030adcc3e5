format: 1
id: ssd1327-96x96-i2c
description: Generic SSD1327 grey OLED on I2C, 96x96 pixels
aliases: [1.12 inch, Seeed Grove OLED]
controller: ssd1327
datasheet: ssd1327-96x96
supply: 3.3 V
geometry: { width: 96, height: 96, column_offset: 16, first_common: 32, mirror_x: true, mirror_y: true } # as u8g2 has it

cautions:
  - Some boards of this size have an SH1107, which has no greys and needs another driver.

pinout: # boards differ, so go by the labels
  1: GND
  2: VCC
  3: SDA
  4: SCL

bus: { kind: i2c, address: 0x3C, clock: 400 kHz }

sequences:
  panel:
    - { phase_length: { phase_2: 5, phase_1: 1 }, source: &panel { reconstructed: "u8g2 u8x8_d_ssd1327.c" } }
    - { clock: { frequency: 0, divider: 1 }, source: *panel }
    - { second_precharge: 1, source: *panel }
    - { contrast: 0x53, source: *panel }
