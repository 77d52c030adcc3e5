format: 1
id: adafruit-rgb-lcd-shield
description: Adafruit RGB LCD Shield, an HD44780 behind an MCP23017, 16x2 characters
aliases: [RGB backlight, keypad]
extends: hd44780-16x2

bus: # the pins are those of Adafruit's library; the buttons are on GPA0 to GPA4
  kind: mcp23017
  address: 0x20
  clock: 100 kHz
  pins: { red: GPA6, green: GPA7, blue: GPB0, backlight_active: low }
