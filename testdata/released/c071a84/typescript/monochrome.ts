import { Display, type Port } from "./lcd.ts";

export async function draw(port: Port): Promise<void> {
  const display = new Display(port);
  await display.init();
  await display.fill(1);
  await display.refresh();
  await display.fill(0);
  await display.setContrast(60);
  await display.setInvert(false);
  await display.setDisplay(false);
  await display.fillRect(2, 3, 20, 10, 1);
  await display.drawRect(30, 3, 8, 6, 1);
  await display.drawLine(0, 20, 9, 24, 1);
  await display.drawBitmap(60, 4, 5, 3, Uint8Array.of(0x20, 0x70, 0xF8), 1);
  await display.drawText(2, 30, "21°C", 1);
  await display.setRotation(1);
  await display.drawPixel(display.width - 1, display.height - 2, 1);
  await display.show();
  await display.setDisplay(true);
}
