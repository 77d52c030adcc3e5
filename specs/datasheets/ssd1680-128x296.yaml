# The GDEM029T94, mounted as a public driver has it.
format: 1
id: ssd1680-128x296
kind: module
name: generic SSD1680 128x296
chip: ssd1680

documents:
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

glass:
  width: 128
  height: 296
  needs: { SOURCES: 1 }
  source: { reconstructed: "GxEPD2, class GxEPD2_290_T94" }
