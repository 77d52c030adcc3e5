# The GDEY0213B74, mounted as a public driver has it.
format: 1
id: ssd1680-122x250
kind: module
name: generic SSD1680 122x250
chip: ssd1680

documents:
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

glass:
  width: 122
  height: 250
  needs: { SOURCES: 1 }
  source: { reconstructed: "GxEPD2, class GxEPD2_213_GDEY0213B74" }
