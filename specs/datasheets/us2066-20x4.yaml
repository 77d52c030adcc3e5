# A 20x4 OLED, wired as Newhaven's sample code has it.
# Its ROM pins are unknown, so init selects ROM C, the one in the catalog, and eight glyphs.
format: 1
id: us2066-20x4
kind: module
name: generic US2066 20x4
chip: us2066

documents:
  - title: Newhaven Display's NHD_US2066.cpp
    version: commit 2e71104
    published: https://github.com/NewhavenDisplay/NHD_US2066

glass:
  width: 20
  height: 4
  needs: { BDC: 1, BDS: 0, SEG_ALTERNATE: 1, SEG_SWAP: 0, ROM: 2, OPR: [0, 1] }
  source: { reconstructed: "NewhavenDisplay NHD_US2066.cpp; the ROM is lcdgen's choice from US2066 pp.30, 57" }
