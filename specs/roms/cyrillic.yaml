format: 1
id: cyrillic
description: English and Russian, as in the Cyrillic builds of HD44780 clones
source:
  reconstructed: "Marlin's lcdprint_hd44780.cpp; LiquidCrystalRus has the same codes for the letters"
characters: # only the codes that those tables give; 0x7B to 0x7E are taken not to be ASCII
  - { code: 0x20, text: " !\"#$%&'()*+,-./0123456789:;<=>?" }
  - { code: 0x40, text: "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[¢]^_" }
  - { code: 0x60, text: "`abcdefghijklmnopqrstuvwxyz" }
  - { code: 0xA0, text: "БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнпт" }
  - { code: 0xC0, text: "чшъыьэюя" }
  - { code: 0xCD, text: "¿" }
  - { code: 0xCF, text: "£" }
  - { code: 0xD9, text: "↑↓" }
  - { code: 0xE0, text: "ДЦЩдфцщ" }
  - { code: 0xF0, text: "¼⅓½¾" }
  # Cyrillic letters that look like Latin ones.
  - { code: 0x41, text: "АВС" }
  - { code: 0x45, text: "Е" }
  - { code: 0x48, text: "Н" }
  - { code: 0x4B, text: "К" }
  - { code: 0x4D, text: "М" }
  - { code: 0x4F, text: "ОР" }
  - { code: 0x54, text: "Т" }
  - { code: 0x58, text: "Х" }
  - { code: 0x61, text: "аЬс" }
  - { code: 0x65, text: "е" }
  - { code: 0x6F, text: "ор" }
  - { code: 0x78, text: "ху" }
