format: 1
id: hd44780-20x4-mcp23008
description: Generic HD44780 module on an MCP23008 backpack, 20x4 characters
aliases: [Adafruit 292]
extends: hd44780-20x4
bus: { kind: mcp23008, address: 0x20, clock: 100 kHz } # the pins of Adafruit's backpack
