format: 1
id: a02
description: European, with Cyrillic and Greek letters, as in the HD44780UA02
source: { chip: "HD44780U p.18" }
characters:
  - { code: 0x10, text: "▶◀“”⏫⏬●↲↑↓→←≤≥▲▼" }
  - { code: 0x20, text: " !\"#$%&'()*+,-./0123456789:;<=>?" }
  - { code: 0x40, text: "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_" }
  - { code: 0x60, text: "`abcdefghijklmnopqrstuvwxyz{|}~⌂" }
  - { code: 0x80, text: "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩" }
  - { code: 0xA0, text: "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹º»¼½¾¿" }
  - { code: 0xC0, text: "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ΦÙÚÛÜÝÞß" }
  - { code: 0xE0, text: "àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ" }
  # Cyrillic capitals that look like Latin or Greek ones.
  - { code: 0x41, text: "АВС" }
  - { code: 0x45, text: "Е" }
  - { code: 0x48, text: "Н" }
  - { code: 0x4B, text: "К" }
  - { code: 0x4D, text: "М" }
  - { code: 0x4F, text: "ОР" }
  - { code: 0x54, text: "Т" }
  - { code: 0x58, text: "Х" }
  - { code: 0x92, text: "Г" }
  - { code: 0xD8, text: "Ф" }
