// A thermostat screen on a Raspberry Pi: the temperature, the heater's state and a bar graph.
//
// The backpack runs on 5 V and needs 3.5 V for a high, but the Pi's logic is 3.3 V. Put a two-way
// level shifter on SDA and SCL. Without one, pull-ups to 5 V may damage the Pi.
//
//   lcdgen gen panel.yaml --target typescript --port linux
//   npm install koffi && npm pkg set type=module
//   node thermostat.ts [FILE]
//
// FILE holds thousandths of a degree. The default is the processor's own sensor.
import { readFile } from "node:fs/promises";
import process from "node:process";
import { COLUMNS, Display } from "./generated/panel/typescript/panel.ts";
import { LinuxPort } from "./generated/panel/typescript/panel_linux.ts";

const SENSOR = process.argv[2] ?? "/sys/class/thermal/thermal_zone0/temp";
const TARGET = 21;
const SCALE = { low: 10, high: 30 };
const PERIOD_MS = 2000;

/** A cell with 0 to 5 columns of dots. The ROM has the full block, and panel.yaml the others. */
const CELLS = " ▏▎▌▊█";
const DOTS = CELLS.length - 1;

function barGraph(fraction: number): string {
  const dots = Math.round(fraction * COLUMNS * DOTS);
  const cellAt = (column: number) => CELLS[Math.min(Math.max(dots - column * DOTS, 0), DOTS)];
  return Array.from({ length: COLUMNS }, (_, column) => cellAt(column)).join("");
}

const display = new Display(new LinuxPort({ i2cBus: 1 }));

async function update(): Promise<void> {
  const celsius = Number(await readFile(SENSOR, "utf8")) / 1000;
  const reading = `${celsius.toFixed(1)}°C`;
  const state = (celsius < TARGET ? "heating" : "idle").padStart(COLUMNS - reading.length);
  const bar = barGraph((celsius - SCALE.low) / (SCALE.high - SCALE.low));
  await display.setCursor(0, 0);
  await display.print(`${reading}${state}\n${bar}`);
}

await display.init();
await update();
// A loose wire costs one update: the driver restores the screen with its next call.
setInterval(() => update().catch((error) => console.error(error.message)), PERIOD_MS);
