format: 1
id: hd44780-16x2-74hc595
description: Generic HD44780 module on a 74HC595 backpack, 16x2 characters
aliases: [Adafruit 292, shift register]
extends: hd44780-16x2
bus: { kind: 74hc595, clock: 2 MHz } # the pins of Adafruit's backpack, with its SPI jumper closed
