# Our copy of the datasheet lacks the flowcharts of section 8. The flows in their place are reconstructed
# from public drivers. Their power values set panel voltages, and were never tried on this module.
format: 1
id: cog-t180mlh-02
kind: module
name: COG-T180MLH-02
chip: hd66773r

documents:
  - title: Varitronix COG-T180MLH-02, preliminary specification
    version: Rev. A, 2005-04-28
    published: http://www.varitronix.com

# The row offset and the colour order are not settled, so they follow the module spec.
glass:
  width: 128
  height: 160
  column_offset: 0
  mirror_x: false
  mirror_y: false
  inverted: false
  source: { reconstructed: "COG-T180MLH-02 §1, §8: the values of SS, GS, REV and R16" }
free: [BGR]
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, source: { module: "COG-T180MLH-02 §4.1, §7.1" } }

wiring_notes:
  supplies:
    text: VCC takes 2.2 V to 3.3 V, and VCI 2.5 V to 3.3 V. Both are typically 2.8 V.
    source: { module: COG-T180MLH-02 §7.1 }
  power_order:
    text: >-
      The order of VCC and VCI at power-on is not known. Feed both from one supply, so that they
      rise together.
    source: { reconstructed: "COG-T180MLH-02 §7.1, not the chart of its section 8" }
  reset:
    text: /RESET must go low for 1 ms or more after each power-on. Do not tie it high.
    source: { module: "COG-T180MLH-02 §3.1, §7.4" }

flows:
  - flow: power_on
    source: &section8 { module: COG-T180MLH-02 §8 }
    steps:
      # Initialization function 1
      - { command: 0x01, data: [0x0115] }
      - { command: 0x02, data: [0x0700] }
      - { command: 0x05, data: [0x0230] }
      - { command: 0x06, data: [0x0000] }
      - { command: 0x07, data: [0x0104] }
      - { command: 0x0B, data: [0x0000] }
      # Initialization function 2
      - { command: 0x21, data: [0x0100] }
      - { command: 0x30, data: [0x0000] }
      - { command: 0x31, data: [0x0000] }
      - { command: 0x32, data: [0x0000] }
      - { command: 0x33, data: [0x0000] }
      - { command: 0x34, data: [0x0000] }
      - { command: 0x35, data: [0x0707] }
      - { command: 0x36, data: [0x0707] }
      - { command: 0x37, data: [0x0000] }
      - { command: 0x0F, data: [0x0000] }
      - { command: 0x11, data: [0x0000] }
      - { command: 0x14, data: [0x5C00] }
      - { command: 0x15, data: [0xA05D] }
      - { command: 0x16, data: [0x7F00] }
      - { command: 0x17, data: [0xA000] }
      - { command: 0x3A, data: [0x0000] }
      - { command: 0x3B, data: [0x0000] }

  # Where the power setting stands between the two functions.
  - flow: power_on
    only_as_listed: &switches [power control 1, power control 2, power control 3, power control 4, power control 5, display control]
    source: { reconstructed: "kbiva/stm32f103_libs HD66773R.c; Rockbox lcd-x5.c" }
    steps:
      - { command: 0x00, data: [0x0001], wait: 10 ms }
      - { command: 0x01, data: [0x0115], source: *section8 }
      - { command: 0x07, data: [0x0104], source: *section8 }
      - { command: 0x0B, data: [0x0000], source: *section8 }
      - { command: 0x0C, data: [0x0000] }
      - { command: 0x0D, data: [0x0401] }
      - { command: 0x0E, data: [0x0D18], wait: 40 ms }
      - { command: 0x03, data: [0x0214] }
      - { command: 0x04, data: [0x8000], wait: 40 ms }
      - { command: 0x0E, data: [0x2910], wait: 40 ms }
      - { command: 0x0D, data: [0x0512], wait: 40 ms }
      - { command: 0x21, data: [0x0100], source: *section8 }
      - { command: 0x3B, data: [0x0000], source: *section8 }
      - { command: 0x07, data: [0x0105], after: 100 ms, wait: 40 ms }
      - { command: 0x07, data: [0x0125] }
      - { command: 0x07, data: [0x0127], wait: 40 ms }
      - { command: 0x07, data: [0x0137] }

  - flow: display_on
    only_as_listed: *switches
    source: &display { reconstructed: "kbiva/stm32f103_libs HD66773R.c; waits of two frames from Rockbox lcd-x5.c" }
    steps:
      - { command: 0x07, data: [0x0105], wait: 40 ms }
      - { command: 0x07, data: [0x0125] }
      - { command: 0x07, data: [0x0127], wait: 40 ms }
      - { command: 0x07, data: [0x0137] }

  - flow: display_off
    only_as_listed: *switches
    source: *display
    steps:
      - { command: 0x07, data: [0x0136], wait: 40 ms }
      - { command: 0x07, data: [0x0126], wait: 40 ms }
      - { command: 0x07, data: [0x0104] }

  - flow: power_off
    only_as_listed: *switches
    source: { reconstructed: "the order of Rockbox lcd-x5.c, with the levels of the power-on flow" }
    steps:
      - { command: 0x07, data: [0x0136], wait: 40 ms }
      - { command: 0x07, data: [0x0126], wait: 40 ms }
      - { command: 0x07, data: [0x0104] }
      - { command: 0x03, data: [0x0614] }
      - { command: 0x0D, data: [0x0502] }
      - { command: 0x0E, data: [0x0910], wait: 100 ms }
      - { command: 0x03, data: [0x0000] }

  - flow: sleep
    only_as_listed: *switches
    source: { reconstructed: "by analogy with standby; SLP from kbiva/stm32f103_libs HD66773R.c" }
    steps:
      - { command: 0x07, data: [0x0136], wait: 40 ms }
      - { command: 0x07, data: [0x0126], wait: 40 ms }
      - { command: 0x07, data: [0x0104] }
      - { command: 0x03, data: [0x0614] }
      - { command: 0x0D, data: [0x0502] }
      - { command: 0x0E, data: [0x0910], wait: 100 ms }
      - { command: 0x03, data: [0x0000] }
      - { command: 0x03, data: [0x0002] }

  - flow: standby
    only_as_listed: *switches
    source: { reconstructed: "the order of Rockbox lcd-x5.c, with the levels of the power-on flow" }
    steps:
      - { command: 0x07, data: [0x0136], wait: 40 ms }
      - { command: 0x07, data: [0x0126], wait: 40 ms }
      - { command: 0x07, data: [0x0104] }
      - { command: 0x03, data: [0x0614] }
      - { command: 0x0D, data: [0x0502] }
      - { command: 0x0E, data: [0x0910], wait: 100 ms }
      - { command: 0x03, data: [0x0000] }
      - { command: 0x03, data: [0x0001] }

  - flow: wake_from_sleep
    only_as_listed: *switches
    source: { reconstructed: "the order of kbiva/stm32f103_libs HD66773R.c; R03 = 0 and the waits after PON from Rockbox lcd-x5.c" }
    steps:
      - { command: 0x03, data: [0x0000] }
      - { command: 0x0C, data: [0x0000] }
      - { command: 0x0D, data: [0x0401] }
      - { command: 0x0E, data: [0x0D18], wait: 40 ms }
      - { command: 0x03, data: [0x0214] }
      - { command: 0x04, data: [0x8000], wait: 40 ms }
      - { command: 0x0E, data: [0x2910], wait: 40 ms }
      - { command: 0x0D, data: [0x0512], wait: 40 ms }
      - { command: 0x07, data: [0x0105], after: 100 ms, wait: 40 ms }
      - { command: 0x07, data: [0x0125] }
      - { command: 0x07, data: [0x0127], wait: 40 ms }
      - { command: 0x07, data: [0x0137] }

  - flow: wake_from_standby
    only_as_listed: *switches
    source: { reconstructed: "the order of kbiva/stm32f103_libs HD66773R.c; R03 = 0 and the waits after PON from Rockbox lcd-x5.c" }
    steps:
      - { command: 0x00, data: [0x0001], wait: 10 ms }
      - { command: 0x03, data: [0x0000] }
      - { command: 0x01, data: [0x0115] }
      - { command: 0x02, data: [0x0700] }
      - { command: 0x05, data: [0x0230] }
      - { command: 0x06, data: [0x0000] }
      - { command: 0x07, data: [0x0104] }
      - { command: 0x0B, data: [0x0000] }
      - { command: 0x0C, data: [0x0000] }
      - { command: 0x0D, data: [0x0401] }
      - { command: 0x0E, data: [0x0D18], wait: 40 ms }
      - { command: 0x03, data: [0x0214] }
      - { command: 0x04, data: [0x8000], wait: 40 ms }
      - { command: 0x0E, data: [0x2910], wait: 40 ms }
      - { command: 0x0D, data: [0x0512], wait: 40 ms }
      - { command: 0x21, data: [0x0100] }
      - { command: 0x30, data: [0x0000] }
      - { command: 0x31, data: [0x0000] }
      - { command: 0x32, data: [0x0000] }
      - { command: 0x33, data: [0x0000] }
      - { command: 0x34, data: [0x0000] }
      - { command: 0x35, data: [0x0707] }
      - { command: 0x36, data: [0x0707] }
      - { command: 0x37, data: [0x0000] }
      - { command: 0x0F, data: [0x0000] }
      - { command: 0x11, data: [0x0000] }
      - { command: 0x14, data: [0x5C00] }
      - { command: 0x15, data: [0xA05D] }
      - { command: 0x16, data: [0x7F00] }
      - { command: 0x17, data: [0xA000] }
      - { command: 0x3A, data: [0x0000] }
      - { command: 0x3B, data: [0x0000] }
      - { command: 0x07, data: [0x0105], after: 100 ms, wait: 40 ms }
      - { command: 0x07, data: [0x0125] }
      - { command: 0x07, data: [0x0127], wait: 40 ms }
      - { command: 0x07, data: [0x0137] }

errata:
  - problem: R14, R15 and R17 drive 161 rows, and R21 starts on row 1, but the glass has 160 lines.
    reading: One end row is hidden. Which one is not settled, so `row_offset` may be 0 or 1.
    source: *section8
  - problem: R05 has BGR = 0, where every public driver for this chip sets it.
    reading: The colour order is not settled, so BGR follows `color_order`.
    source: *section8
