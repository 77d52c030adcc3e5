# The GDEH0154D67, mounted as a public driver has it.
format: 1
id: ssd1681-200x200
kind: module
name: generic SSD1681 200x200
chip: ssd1681

documents:
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

glass:
  width: 200
  height: 200
  source: { reconstructed: "GxEPD2, class GxEPD2_154_D67" }
