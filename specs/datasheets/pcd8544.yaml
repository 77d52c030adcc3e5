format: 1
id: pcd8544
kind: chip
name: PCD8544
family: monochrome

documents:
  - title: Philips PCD8544, product specification
    version: 1999-04-12
    published: https://github.com/rm-hull/luma.lcd/blob/862f423/doc/tech-spec/PCD8544.pdf

supply: { min: 2.7 V, max: 3.3 V, source: { chip: PCD8544 p.3 } }
levels:
  - { input_high: 70%, input_max: supply + 0.5 V, source: { chip: "PCD8544 pp.17-18" } }
reset: { pulse: 100 ns, required: true, within: 30 ms, source: { chip: "PCD8544 pp.15, 20" } }
memory: { width: 84, height: 48, source: { chip: PCD8544 p.9 } }

buses:
  spi:
    - { clock: 4 MHz, modes: [0, 3], source: { chip: "PCD8544 pp.11, 20" } }

source: { chip: PCD8544 p.14 }
instructions:
  NOP:                 { code: 0x00 }
  function set:        { code: "00100 PD V H" }
  display control:     { when: { H: 0 }, code: "00001 D 0 E" }
  set Y address:       { when: { H: 0 }, code: "01000 Y[2:0]", does: address }
  set X address:       { when: { H: 0 }, code: "1 X[6:0]", does: address }
  temperature control: { when: { H: 1 }, code: "000001 TC[1:0]" }
  bias system:         { when: { H: 1 }, code: "00010 BS[2:0]" }
  set VOP:             { when: { H: 1 }, code: "1 VOP[6:0]" }

defaults:
  - values: { PD: 1, V: 0, H: 0, D: 0, E: 0, X: 0, Y: 0, TC: 0, BS: 0, VOP: 0 }
    source: { chip: PCD8544 p.15 }

roles:
  display_on: { D: 1 }
  working: { PD: 0 }
  inverted: { E: 1 }
  horizontal: { V: 0 }
  vertical: { V: 1 }
  contrast: VOP
  column: X
  row: Y
free: [TC, BS, X, Y]
drive:
  - { panel_supply: internal, forbids: { VOP: 0 }, source: { chip: PCD8544 p.16 } }
  - { panel_supply: external, needs: { VOP: 0 }, source: { chip: "PCD8544 pp.16-18" } }
limits: # VLCD is 3.06 V + 0.06 V x VOP at room temperature.
  - { at_most: { VOP: 0x5A }, reason: more takes VLCD above its 8.5 V, source: { chip: PCD8544 pp.16-18 } }

# Instructions may come in any order (p.11), but VOP must be set: at 0 the charge pump is off (p.16).
flows:
  - flow: power_on
    source: { chip: "PCD8544 pp.16, 22" }
    steps:
      - { command: "1 VOP[6:0]", instruction: set VOP }
      - { command: "00100 PD V 0" }
      - { command: "00001 D 0 E", instruction: display control }
  - flow: display_off # With E set, every pixel would be on.
    source: { chip: PCD8544 p.14 }
    only_as_listed: [display control]
    steps:
      - { command: 0x08, instruction: display control }

errata:
  - problem: The limit of 8.5 V is stated for -25 °C, where the temperature coefficient has raised VLCD.
    reading: It is checked at room temperature. For that cold, keep VOP at 0x59, 0x52, 0x4B or 0x45 for TC 0 to 3.
    source: { chip: "PCD8544 pp.16-17, 19" }
  - problem: Reset must begin within 100 ms of power in the text, and within 30 ms in the AC table.
    reading: 30 ms, since a missed reset may damage the chip.
    source: { chip: "PCD8544 pp.15, 20" }
