format: 1
id: pcd8544-84x48
description: Generic PCD8544 LCD, as in the Nokia 5110, 84x48 pixels
aliases: [Nokia 5110, Nokia 3310]
controller: pcd8544
datasheet: pcd8544-84x48
supply: 3.3 V
geometry: { width: 84, height: 48 }

cautions:
  - Call init within 30 ms of power, or hold the reset pin low until then; without a reset the chip may be damaged.
  - Contrast varies from glass to glass; if nothing shows, call set_contrast.

pinout: # the usual order; boards differ, so go by the labels
  1: RST
  2: CE
  3: DC
  4: DIN
  5: CLK
  6: VCC
  7: LIGHT
  8: GND

bus: { kind: spi, clock: 4 MHz, mode: 0 }

init:
  - function_set: { power_down: off, table: extended }
    source: &example { chip: "PCD8544 p.22" }
  - temperature: 2
    source: &glass { reconstructed: "u8g2's driver for the 84x48 glass" }
  - bias: 3
    source: *glass
  - contrast: 0x40
    source: *glass
  - function_set: { table: basic }
    source: *example
  - display_control: { display: on }
    source: *example
