format: 1
id: panel
extends: st7789-240x320
board:
  name: Acme Handheld
  mcu: esp32
  pins: { SCK: 18, MOSI: 23, CS: 5, DC: 35 }
