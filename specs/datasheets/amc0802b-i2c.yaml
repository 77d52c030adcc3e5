format: 1
id: amc0802b-i2c
kind: module
name: AMC0802B-I2C
chip: rw1063

documents:
  - title: Orient Display AMC0802B-I2C, specification
    version: revision 00, 2013-02
    published: http://www.orientdisplay.com

glass: { width: 8, height: 2, source: { module: AMC0802B-I2C §3 } }
supply: { min: 4.5 V, max: 5.5 V, source: { module: AMC0802B-I2C §5 } }
levels:
  - { input_high: 70%, input_max: supply + 0.3 V, source: { module: "AMC0802B-I2C §4, §5" } }
execution: { command: 48 us, data: 48 us, clear: 1.98 ms, source: { module: AMC0802B-I2C §12 } }

wiring_notes:
  contrast:
    text: >-
      Feed V0 from a contrast potentiometer of 10 to 20 kilohms. VDD - V0 is typically 4.5 V at 25
      °C.
    source: { module: "AMC0802B-I2C §5, §8" }
  power_order:
    text: >-
      At power-on, VDD comes first and V0 after it. If V0 has a supply of its own, switch that on
      last and off first.
    source: { reconstructed: "the limits of AMC0802B-I2C §4, not the diagram of its section 8" }
  address:
    text: >-
      Jumpers choose the address. Close J8 and J10 for 0x3C, as shipped; J8 and J9 for 0x3D; J7 and
      J10 for 0x3E; J7 and J9 for 0x3F. Leave the other two open, and J6 closed.
    buses: [i2c]
    source: { module: AMC0802B-I2C §13 }
  pull_ups:
    text: SDA and SCL each need a pull-up resistor.
    buses: [i2c]
    source: { module: AMC0802B-I2C §13 }

flows:
  - flow: power_on
    buses: [i2c, spi]
    source: { module: AMC0802B-I2C §14 }
    steps:
      - command: 0x38
      - command: 0x0C
      - command: 0x06

errata:
  - problem: Execution times are given at 210 kHz, below the chip's range of 380 to 700 kHz.
    reading: They hold, since the frame rate of §6 fits 210 kHz. The spread is taken to be the chip's.
    source: { module: AMC0802B-I2C §12 }
  - problem: The sample code has no waits and no clear.
    reading: It is incomplete. The chart of RW1063 p.32 and the times of §12 hold as well.
    source: { module: AMC0802B-I2C §14 }
  - problem: The sample code sends 0x78 as the address, where §13 gives 0111100.
    reading: 0x78 is 0x3C, shifted left for the write bit.
    source: { module: AMC0802B-I2C §14 }
  - problem: The bus is called bi-directional, with one selectable address bit.
    reading: It is write-only, with two (RW1063 p.28).
    source: { module: AMC0802B-I2C §13 }
  - problem: The block diagram names an AC780S or equivalent, where §13 and §14 name the RW1063.
    reading: The protocol is the RW1063's. A second-source chip may be fitted.
    source: { module: AMC0802B-I2C §9 }
