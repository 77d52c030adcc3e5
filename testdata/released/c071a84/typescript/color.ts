import { Display, type Port } from "./lcd.ts";

export async function draw(port: Port): Promise<void> {
  const display = new Display(port);
  await display.init();
  await display.fill(0x0010);
  await display.sleep();
  await display.wake();
  await display.setDisplay(false);
  await display.fillRect(2, 3, 20, 10, 0xF800);
  await display.drawRect(30, 3, 8, 6, 0x07E0);
  await display.drawLine(0, 20, 9, 24, 0xFFE0);
  await display.blit(50, 4, 2, 2, Uint16Array.of(0x1234, 0x5678, 0x9ABC, 0xDEF0));
  await display.drawBitmap(60, 4, 5, 3, Uint8Array.of(0x20, 0x70, 0xF8), 0x07FF);
  await display.drawText(2, 30, "21°C", 0xFFFF);
  await display.setRotation(1);
  await display.drawPixel(display.width - 1, display.height - 2, 0xF81F);
  await display.setDisplay(true);
}
