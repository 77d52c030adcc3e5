# The GDEW029T5D, mounted as a public driver has it.
format: 1
id: uc8151-128x296
kind: module
name: generic UC8151 128x296
chip: uc8151

documents:
  - { title: GxEPD2, version: commit de82887, published: "https://github.com/ZinggJM/GxEPD2" }

glass:
  width: 128
  height: 296
  source: { reconstructed: "GxEPD2, class GxEPD2_290_T5D" }
