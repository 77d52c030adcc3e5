format: 1
id: cfah1602b-tmc-jp
kind: module
name: CFAH1602B-TMC-JP
chip: hd44780

documents:
  - title: Crystalfontz CFAH1602B-TMC-JP
    version: no version or date printed
    published: http://www.crystalfontz.com

glass: { width: 16, height: 2, source: { module: CFAH1602B-TMC-JP §3 } }
supply: { min: 4.5 V, max: 5.5 V, source: { module: CFAH1602B-TMC-JP §5 } }
levels:
  - { input_high: 2.2 V, input_max: supply, output_high: 2.4 V, source: { module: "CFAH1602B-TMC-JP §4, §5" } }
execution: { command: 39 us, data: 43 us, clear: 1.53 ms, source: { module: CFAH1602B-TMC-JP §12 } }

wiring_notes:
  contrast:
    text: Set the contrast potentiometer at VO so that VDD - VO is about 4.2 V at 25 °C.
    buses: [parallel]
    source: { module: CFAH1602B-TMC-JP §5 }
  power_order:
    text: >-
      At power-on, VO must not come before VDD. If VO has a supply of its own, switch that on last
      and off first.
    buses: [parallel]
    source: { reconstructed: "CFAH1602B-TMC-JP §4, by which VO stays within 0.3 V above VDD" }

buses:
  parallel:
    - cycle: 500 ns
      pulse: 230 ns
      address_setup: 40 ns
      address_hold: 10 ns
      data_setup: 80 ns
      data_hold: 10 ns
      read_delay: 160 ns
      source: { module: CFAH1602B-TMC-JP §13 }

errata:
  - problem: Our copy of the datasheet lacks the two initialisation charts.
    reading: The charts of HD44780U pp.45-46 hold.
    source: { module: CFAH1602B-TMC-JP §14 }
  - problem: Clear display is said to fill DDRAM with 0x00.
    reading: It fills it with 0x20 (HD44780U p.26). 0x00 would show the first CGRAM glyph.
    source: { module: CFAH1602B-TMC-JP §12 }
  - problem: The first six rows of the instruction table have eleven bits.
    reading: One leading 0 is too many (HD44780U p.24).
    source: { module: CFAH1602B-TMC-JP §12 }
  - problem: The address counter is said to be read on DB0 to DB7.
    reading: It is read on DB0 to DB6, since DB7 is the busy flag (§12).
    source: { module: CFAH1602B-TMC-JP §10 }
  - problem: A read is said to go from the MPU to the module.
    reading: It goes from the module to the MPU (§10).
    source: { module: CFAH1602B-TMC-JP §7 }
  - problem: No controller is named.
    reading: It is taken to be an HD44780U or a clone, as the instructions and the bus times are that chip's.
    source: { reconstructed: "CFAH1602B-TMC-JP §12, §13" }
