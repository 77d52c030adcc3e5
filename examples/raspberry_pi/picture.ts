// A sunset with a caption on a 240x240 TFT. It is on SPI0 with CE0, with D/C on GPIO 25 and reset
// on GPIO 27. The Pi and the display both have 3.3 V logic, so they connect directly.
//
//   lcdgen gen st7789-240x240 --target typescript --port linux --name tft
//   npm install koffi && npm pkg set type=module
//   node picture.ts
import { Display, HEIGHT, WIDTH } from "./generated/st7789-240x240/typescript/tft.ts";
import { LinuxPort } from "./generated/st7789-240x240/typescript/tft_linux.ts";

const HORIZON = 160;
const SUN_RADIUS = 50;

function rgb(red: number, green: number, blue: number): number {
  return ((red >> 3) << 11) | ((green >> 2) << 5) | (blue >> 3);
}

function colorAt(x: number, y: number): number {
  if (y >= HORIZON) return rgb(0, 32, 96);
  if (Math.hypot(x - WIDTH / 2, y - HORIZON) < SUN_RADIUS) return rgb(255, 255, 0);
  return rgb(96 + y, y / 2, HORIZON - y);
}

const pixels = new Uint16Array(WIDTH * HEIGHT)
  .map((_, index) => colorAt(index % WIDTH, Math.floor(index / WIDTH)));

const display = new Display(new LinuxPort({ rs: 25, reset: 27 }));
await display.init();
await display.blit(0, 0, WIDTH, HEIGHT, pixels);
await display.drawText(8, HORIZON + 32, "Sunset, 18°C", rgb(255, 255, 255));
