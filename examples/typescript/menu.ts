// A menu, run on a simulated display and printed to the terminal. No hardware is needed:
//
//   cd examples/typescript
//   deno task gen hd44780-20x4-pcf8574 --target typescript --name lcd
//   deno run --allow-read --allow-env menu.ts
//
// In a project of your own, import `simulate` from "lcdgen".
import { simulate } from "../../mod.ts";
import { COLUMNS, Display } from "./generated/hd44780-20x4-pcf8574/typescript/lcd.ts";

const SETTINGS: [label: string, value: string][] = [
  ["Day", "21.5°C"],
  ["Night", "17.0°C"],
  ["Hot water", "55°C"],
  ["Holiday", "off"],
];

/** It draws every row each time, and the driver sends only the cells that differ. */
async function drawMenu(display: Display, chosen: number): Promise<void> {
  for (const [row, [label, value]] of SETTINGS.entries()) {
    const left = `${row === chosen ? "→" : " "}${label}`;
    await display.setCursor(0, row);
    await display.print(left + value.padStart(COLUMNS - left.length));
  }
}

const screen = simulate("hd44780-20x4-pcf8574");
const display = new Display(screen.port);
await display.init();

for (const chosen of [0, 1]) {
  const startUs = screen.elapsedUs();
  await drawMenu(display, chosen);
  for (const row of screen.text()) console.log(`|${row.padEnd(COLUMNS)}|`);
  console.log(`${((screen.elapsedUs() - startUs) / 1000).toFixed(1)} ms on the bus\n`);
}
console.log(`datasheet violations: ${screen.violations().length}`);
