format: 1
id: hd44780-16x2-mcp23008
description: Generic HD44780 module on an MCP23008 backpack, 16x2 characters
aliases: [Adafruit 292]
extends: hd44780-16x2
bus: { kind: mcp23008, address: 0x20, clock: 100 kHz } # the pins of Adafruit's backpack
