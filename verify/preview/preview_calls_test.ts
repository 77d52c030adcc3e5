import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { decode } from "fast-png";
import type { CharacterGlass } from "../../simulator/glass.ts";
import { dotsOf } from "../../simulator/picture/dots_of.ts";
import { pictureOf } from "../../simulator/picture/picture_of.ts";
import { pngOf } from "../../simulator/picture/png_of.ts";
import { romFont } from "../../simulator/picture/rom_font.ts";
import { terminalPicture } from "../../simulator/picture/terminal_picture.ts";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { ROOT } from "../../testing/host/root.ts";
import { moduleOf } from "../../testing/specs/specs.ts";
import { previewCalls } from "./preview_calls.ts";
import { runDriver } from "./run_driver.ts";

const IMAGES: [file: string, spec: string, text?: string][] = [
  ["character.png", "amc2002c-i2c", "Boiler        21.5°C\nPump on  →   1.8 bar"],
  ["color.png", "cog-t180mlh-02"],
  ["epaper.png", "ssd1681-200x200"],
  ["grey.png", "ssd1322-256x64-spi"],
  ["monochrome.png", "ssd1306-128x64-i2c"],
];
const FONT = romFont(moduleOf("hd44780-16x2"));
const GLASS: CharacterGlass = {
  kind: "character",
  width: 2,
  height: 1,
  on: true,
  problems: [],
  backlight: true,
  cells: [[0x46, 8]],
  glyphs: [[[0x10, 0x08, 0x04, 0x02, 0x01, 0, 0, 0]]],
  cursors: [{ column: 0, row: 0, underline: true, blink: false }],
};

function drawn(changes: Partial<CharacterGlass>, columns = 80, color = false): string[] {
  const lines = terminalPicture(dotsOf({ ...GLASS, ...changes }, FONT), { color, columns });
  return lines.split("\n").slice(1, -1).map((line) => line.slice(1, -1));
}

for (const [file, spec, text] of IMAGES) {
  Deno.test(`docs/images/${file} is current`, async () => {
    const job = await jobOf(spec, []);
    const { simulator } = await runDriver(job, previewCalls(job.plan, text));
    const picture = pictureOf(simulator.glass(), romFont(job.module));
    const path = join(ROOT, "docs/images", file);
    if (process.env.LCDGEN_UPDATE === "1") writeFileSync(path, pngOf(picture));
    const { width, data } = decode(readFileSync(path));
    const isSame = width === picture.width && data.length === picture.data.length &&
      picture.data.every((level, index) => level === data[index]);
    assert.ok(isSame, "run `deno task golden` and look at the picture");
  });
}

Deno.test("ROM dots, glyphs, the gap and the cursor are drawn", () => {
  assert.deepEqual(drawn({}), ["█▀▀▀▀ ▀▄   ", "█▄▄▄    ▀▄ ", "█         ▀", "█▄▄▄▄      "]);
  const cursors = [{ column: 1, row: 0, underline: false, blink: true }];
  assert.deepEqual(drawn({ cursors }).map((line) => line.slice(6)), Array(4).fill("█████"));
  assert.equal(drawn({ on: false }).join("").trim(), "");
});

Deno.test("a narrow terminal gets Braille, and colour follows the backlight", () => {
  assert.deepEqual(drawn({}, 10), ["⣏⣉⠁⠑⢄⠀", "⣇⣀⡀⠀⠀⠁"]);
  assert.ok(drawn({}, 80, true)[0]!.startsWith("\x1B[38;2;22;36;12;48;2;22;36;12m▀"));
  assert.ok(drawn({ backlight: false }, 80, true)[0]!.startsWith("\x1B[38;2;10;16;5;"));
});

Deno.test("a ROM without known dots borrows them, and says so", () => {
  const { shapes, caveat } = romFont(moduleOf("st7032-16x2-i2c"));
  assert.deepEqual(shapes[0xF2], FONT.shapes[0xDF]);
  assert.deepEqual(shapes[0x10], [31, 17, 17, 17, 17, 17, 31, 0]);
  assert.match(caveat!, /st7032-0d/);
  assert.equal(FONT.caveat, undefined);
});
