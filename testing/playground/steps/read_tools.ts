/** Importing init code, and checking a capture. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { temporaryFolder } from "../../host/tools.ts";
import { downloadBy, dropOn, fileOf, outcomeOf, run, specOf } from "../playground_page.ts";

const INIT = `void lcd_init(void) {
  write_command(0x11);
  delay_ms(120);
  write_command(0x3A);
  write_data(FORMAT);
  write_command(0x29);
}
`;

async function makeSpec(page: Page): Promise<string> {
  await page.getByRole("button", { name: "Make a spec" }).press("Enter");
  return await outcomeOf(page, "import");
}

/** Pasted code gives the command line's spec, and so does a source with its header. */
export async function importInit(page: Page): Promise<void> {
  await page.getByText("Import init code").press("Enter");
  assert.match(await makeSpec(page), /Paste the init code/);
  await page.getByLabel("Paste init code").fill(INIT);
  await page.getByLabel("The code is for").selectOption("st7789");
  assert.match(await makeSpec(page), /Write the size as in 240x320/);
  await page.getByLabel("Size (--size)").fill("64x64");
  assert.match(await makeSpec(page), /No spec was made[^]*FORMAT.*pasted, line 5/);
  await page.getByLabel("Paste init code").fill(`#define FORMAT 0x55\n${INIT}`);
  assert.match(await makeSpec(page), /new spec is in the editor. lcdgen read lcd_init/);
  await page.getByText("The imported spec has replaced your edited spec").waitFor();

  const files = { "lcd.h": "#define FORMAT 0x55\n", "lcd.c": `#include "lcd.h"\n${INIT}` };
  const entries = Object.entries(files);
  await page.getByLabel("Or drop or choose").setInputFiles(entries.map((each) => fileOf(...each)));
  assert.match(await makeSpec(page), /same test picture/);
  using folder = temporaryFolder(entries.map(([path, content]) => ({ path, content })));
  const flags = ["--controller", "st7789", "--size", "64x64", "--target", "typescript"];
  await run(["import", "auto", "lcd.c", "my-lcd.yaml", "--bus", "spi", ...flags], folder.path);
  const { bytes } = await downloadBy(page, "Download spec");
  assert.equal(String(bytes), readFileSync(join(folder.path, "my-lcd.yaml"), "utf8"));
}

/** A capture shows its text, and on another display a fault. It can be imported too. */
export async function checkCapture(page: Page): Promise<void> {
  const id = "hd44780-16x2-pcf8574";
  using folder = temporaryFolder();
  await run(["trace", id, "--text", "From the wire", "--vcd", "a.vcd"], folder.path);
  const vcd = readFileSync(join(folder.path, "a.vcd"), "utf8");
  await page.locator("#module").selectOption(id);
  await dropOn(page, "header", fileOf("board.vcd", vcd));
  assert.match(await outcomeOf(page, "capture"), /The capture has no fault/);
  await page.getByRole("img", { name: "The capture shows: From the wire" }).waitFor();

  const choose = async (name: string, content: string): Promise<string> => {
    await page.getByLabel("choose a .sr, .vcd or .csv").setInputFiles(fileOf(name, content));
    return await outcomeOf(page, "capture");
  };
  await page.locator("#module").selectOption("ssd1306-128x32-i2c");
  await page.getByRole("button", { name: "Check again" }).click();
  assert.match(await outcomeOf(page, "capture"), /The capture has a fault.*First cause: /);
  assert.match(await choose("letter.vcd", "Dear"), /not checked[^]*give a sigrok session/);

  await page.locator("#module").selectOption(id);
  await dropOn(page, "#import-panel", fileOf("board.vcd", vcd));
  await page.getByLabel("The code is for").selectOption("");
  assert.match(await makeSpec(page), /The new spec is in the editor/);
  assert.match(await specOf(page), /extends: hd44780-16x2-pcf8574[^]*init:/);
}
