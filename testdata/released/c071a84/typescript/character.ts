import { COLUMNS, Display, type Port, ROWS } from "./lcd.ts";

export async function draw(port: Port): Promise<void> {
  const display = new Display(port);
  await display.init();
  await display.print("gone");
  await display.clear();
  await display.sendCommand(0x80);
  await display.sendData(0x78);
  await display.refresh();
  await display.setDisplay(false);
  await display.setEntryMode(false, false);
  await display.shiftDisplay(2);
  await display.home();
  await display.defineGlyph(1, Uint8Array.of(4, 14, 14, 14, 31, 0, 4, 0));
  await display.print("Boiler\n21°C");
  await display.setCursor(COLUMNS - 4, ROWS - 1);
  await display.moveCursor(1);
  await display.write(Uint8Array.of(1, 0x41));
  await display.showCursor(true);
  await display.setBlink(false);
  await display.setDisplay(true);
}
