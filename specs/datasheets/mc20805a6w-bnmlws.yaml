format: 1
id: mc20805a6w-bnmlws
kind: module
name: MC20805A6W-BNMLWS
chip: rw1063

documents:
  - title: Midas MC20805A6W-BNMLWS, specification
    version: first release, 2013-02
    published: https://www.midasdisplays.com

glass: { width: 8, height: 2, source: { module: MC20805A6W-BNMLWS §3 } }
supply: { min: 4.5 V, max: 5.5 V, source: { module: MC20805A6W-BNMLWS §5 } }
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, source: { module: "MC20805A6W-BNMLWS §4, §5" } }
execution: { command: 48 us, data: 48 us, clear: 1.98 ms, source: { module: MC20805A6W-BNMLWS §12 } }

wiring_notes:
  contrast:
    text: >-
      Feed V0 from a contrast potentiometer of 10 to 20 kilohms. VDD - V0 is typically 4.5 V at 25
      °C.
    source: { module: "MC20805A6W-BNMLWS §5, §8" }
  power_order:
    text: >-
      At power-on, VDD comes first and V0 after it. If V0 has a supply of its own, switch that on
      last and off first.
    source: { reconstructed: "the limits of MC20805A6W-BNMLWS §4, not the diagram of its section 8" }

flows:
  - flow: power_on
    buses: [i2c, spi]
    source: { module: MC20805A6W-BNMLWS §14 }
    steps:
      - command: 0x38
      - command: 0x0C
      - command: 0x06

errata:
  - problem: Execution times are given at 210 kHz, below the chip's range of 380 to 700 kHz.
    reading: They hold, since the frame rate of §6 fits 210 kHz. The spread is taken to be the chip's.
    source: { module: MC20805A6W-BNMLWS §12 }
  - problem: The sample code has no waits and no clear.
    reading: It is incomplete. The chart of RW1063 p.32 and the times of §12 hold as well.
    source: { module: MC20805A6W-BNMLWS §14 }
  - problem: Data is said to be transmitted on the rising edge, which could mean SPI mode 2.
    reading: It is sampled on that edge, which is mode 3 (RW1063 pp.25, 38).
    source: { module: MC20805A6W-BNMLWS §13 }
