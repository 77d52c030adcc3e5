import { code } from "../../shared/constant.ts";

/** The macros of LiquidCrystal.h. They are its interface, and keep their names in every driver. */
export const INSTRUCTION_NAMES = Object.entries({
  CLEARDISPLAY: 0x01,
  RETURNHOME: 0x02,
  ENTRYMODESET: 0x04,
  DISPLAYCONTROL: 0x08,
  CURSORSHIFT: 0x10,
  FUNCTIONSET: 0x20,
  SETCGRAMADDR: 0x40,
  SETDDRAMADDR: 0x80,
  ENTRYRIGHT: 0x00,
  ENTRYLEFT: 0x02,
  ENTRYSHIFTINCREMENT: 0x01,
  ENTRYSHIFTDECREMENT: 0x00,
  DISPLAYON: 0x04,
  DISPLAYOFF: 0x00,
  CURSORON: 0x02,
  CURSOROFF: 0x00,
  BLINKON: 0x01,
  BLINKOFF: 0x00,
  DISPLAYMOVE: 0x08,
  CURSORMOVE: 0x00,
  MOVERIGHT: 0x04,
  MOVELEFT: 0x00,
  "8BITMODE": 0x10,
  "4BITMODE": 0x00,
  "2LINE": 0x08,
  "1LINE": 0x00,
  "5x10DOTS": 0x04,
  "5x8DOTS": 0x00,
}).map(([name, value]) => code(`LCD_${name}`, value));

/** What LiquidCrystal_I2C.h has besides. */
export const BACKLIGHT_NAMES = [code("LCD_BACKLIGHT", 0x08), code("LCD_NOBACKLIGHT", 0x00)];

/** What NewLiquidCrystal's `moveCursorLeft` and `moveCursorRight` send. */
export const CURSOR_MOVES = [code("CURSOR_LEFT", 0x10), code("CURSOR_RIGHT", 0x14)];
