# The chip with black and white glass. What is not repeated here is taken from the SSD1680.
format: 1
id: ssd1681
extends: ssd1680
kind: chip
name: SSD1681

documents:
  - title: Solomon Systech SSD1681
    version: Rev 0.13, May 2019
    published: https://github.com/CursedHardware/epd-driver-ic/blob/3b776e3/SSD1681.pdf
  - title: Solomon Systech SSD1680
    version: Rev 0.14, June 2019
    published: https://github.com/CursedHardware/epd-driver-ic/blob/3b776e3/SSD1680.pdf
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

supply: { min: 2.2 V, max: 3.7 V, source: { chip: SSD1681 p.35 } }
levels:
  - { input_high: 80%, input_max: supply + 0.5 V, output_high: 90%, source: { chip: SSD1681 p.35 } }
power_on:
  - { wait: 10 ms, source: { chip: SSD1681 p.34 } }
memory: { width: 200, height: 200, source: { chip: SSD1681 p.1 } }

buses:
  spi:
    - { clock: 20 MHz, modes: [0, 3], source: { chip: SSD1681 p.37 } }

epaper:
  busy: { source: { chip: "SSD1681 pp.23, 25" } }
  times: { full_refresh: 2273 ms, source: { reconstructed: "GxEPD2's measurements of the GDEH0154D67" } }

source: { chip: SSD1681 pp.20-33 }
instructions:
  display update control 1: { parameters: ["RED[3:0] BW[3:0]", "--------"] }

defaults:
  - source: { chip: SSD1681 pp.20-33 }
    values: {
      MUX: 0xC7, GD: 0, SM: 0, TB: 0, PHASE1: 0x8B, PHASE2: 0x9C, PHASE3: 0x96, DURATION: 0x0F,
      SLEEP: 0, AM: 0, IDY: 1, IDX: 1, SENSOR: 0x48, RED: 0, BW: 0,
      CLKEN: 1, ANALOGEN: 1, SENSE: 1, LOAD: 1, MODE2: 1, DISPLAY: 1, ANALOGOFF: 1, CLKOFF: 1,
      VBD: 3, VBDLEVEL: 0, GSC: 0, GS: 0, XSA: 0, XEA: 0x15, YSA: 0, YEA: 0x127, XAD: 0, YAD: 0
      }
wiring: []

flows:
  - flow: power_on
    source: { chip: SSD1681 p.34 }
    steps:
      - { command: 0x12, wait: 10 ms }
      - any_order: [command: 0x01, command: 0x11, command: 0x44, command: 0x45, command: 0x3C]
      - { command: 0x18, data: [0x80] }
  - flow: sleep
    source: { chip: SSD1681 p.34 }
    steps: [{ command: 0x10, data: ["000000 - 1"] }]

errata:
  - problem: The window's default ends, 0x15 and 0x127, are those of a memory of 176x296.
    reading: They are kept as printed. A driver must set the window.
    source: { chip: SSD1681 p.31 }
  - problem: Command 0x21 shows one parameter, and gives a default for two.
    reading: The second may be left out, and has no effect.
    source: { chip: SSD1681 p.25 }
