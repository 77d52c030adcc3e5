format: 1
id: seeed-wio-terminal
description: Seeed Wio Terminal with an ILI9341 TFT, 240x320 pixels
aliases: [Seeeduino, 2.4 inch]
extends: ili9341-240x320

board:
  name: Seeed Wio Terminal
  mcu: samd51
  pins: { SCK: PB20, MOSI: PB19, CS: PB21, DC: PC06, RST: PC07, BL: PC05 }
  rotation: 3
  unit: 7
  arduino:
    bus: LCD_SPI
    pins: { PB21: LCD_SS_PIN, PC06: LCD_DC, PC07: LCD_RESET, PC05: LCD_BACKLIGHT }
  source: { reconstructed: "CircuitPython, board seeeduino_wio_terminal; Seeed's ArduinoCore-samd, variant wio_terminal" }
