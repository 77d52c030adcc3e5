/** The search, the glyph editor, and fonts and images. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { bdfOf, block } from "../../assets/font_files.ts";
import { jpegOf } from "../../assets/image_files.ts";
import {
  assertPreview,
  dropOn,
  fileOf,
  outcomeOf,
  pasteSpec,
  specOf,
  type Upload,
  waitForStatus,
} from "../playground_page.ts";
import { FONT, LOGO } from "./uploads.ts";

/** Finds a module by the words of a listing, from the keyboard. */
export async function search(page: Page): Promise<void> {
  const field = page.getByLabel("Search by product name");
  await field.fill("zx9999");
  await page.getByText("No module has all of these words").waitFor();
  await field.fill("cheap yellow display");
  await page.getByRole("button", { name: "esp32-2432s028" }).first().waitFor();
  await field.fill("IIC LCD2004 PCF8574T wonderful");
  await page.getByText("The first lacks: wonderful").waitFor();
  await field.press("ArrowDown");
  await page.keyboard.press("Enter");
  assert.match(await specOf(page), /extends: hd44780-20x4-pcf8574/);
}

/** Draws a glyph by click, drag and keys, then renames and removes it. */
export async function drawGlyph(page: Page): Promise<void> {
  const dot = (row: number, column: number) => page.getByLabel(`Row ${row}, dot ${column}`);
  const fill = async (label: string, text: string): Promise<void> => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
  };
  const before = await specOf(page);
  await page.getByRole("tab", { name: "Glyphs" }).click();
  await dot(1, 3).click();
  await dot(2, 2).hover();
  await page.mouse.down();
  for (const column of [3, 4]) await dot(2, column).hover();
  await page.mouse.up();
  await dot(2, 1).focus();
  for (const key of ["ArrowDown", "Space", "ArrowRight", "Enter"]) await page.keyboard.press(key);
  await fill("Name", "Up!");
  assert.match(await outcomeOf(page, "glyph"), /not saved. A name has up to 32 small letters/);
  await fill("Name", "up");
  await fill("Character that prints it", "↑");
  const rows = '"..#..", ".###.", "##...", ".....", ".....", ".....", ".....", "....."';
  assert.ok((await specOf(page)).includes(`glyphs:\n  up: { character: ↑, rows: [ ${rows} ] }`));
  await assertPreview(page, ["--text", "↑ up"]);
  await page.getByRole("button", { name: "Remove glyph" }).click();
  assert.equal(await specOf(page), before);
}

/** Adds a file of each decoder, and some that must be refused. */
export async function addAssets(page: Page): Promise<void> {
  const koi8 = bdfOf([block(0x41), block(0xC1)], 'CHARSET_REGISTRY "KOI8"', 'CHARSET_ENCODING "R"');
  const others = [fileOf("koi.bdf", koi8), fileOf("1.jpg", jpegOf([[[40], [200]]]))];
  const choose = async (...files: Upload[]): Promise<string> => {
    await page.getByLabel("Drop or choose a TTF").setInputFiles(files);
    return await outcomeOf(page, "asset");
  };
  await dropOn(page, "#editor", FONT);
  assert.match(await outcomeOf(page, "asset"), /not added. A character display takes only glyphs/);
  await page.locator("#module").selectOption("st7735-80x160");
  const before = await specOf(page);
  assert.match(await choose(fileOf("notes.doc", "Dear")), /no TTF, OTF or BDF font/);
  assert.match(await choose(fileOf("cut.png", LOGO.buffer.subarray(0, 99))), /is cut short/);
  assert.equal(await specOf(page), before);

  assert.match(await choose(...others, FONT), /fonts.koi[^]*images.image1[^]*fonts.dejavusans/);
  const text = await page.locator("#text").inputValue();
  await assertPreview(page, ["--font", "dejavusans", "--text", text], [FONT, ...others]);
  await dropOn(page, "#glass", LOGO);
  await page.getByText("Added logo.png").waitFor();
  assert.match(await specOf(page), /logo: { file: .\/logo.png, width: 80 px, height: 160 px }/);
  await assertPreview(page, ["--draw", "image 0 60 logo"], [FONT, LOGO, ...others]);
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByText("The link holds no files").waitFor();
  for (const { name } of others) await page.getByRole("button", { name: `Remove ${name}` }).click();
  await page.getByText("Removed 1.jpg").waitFor();
  assert.doesNotMatch(await specOf(page), /koi|image1/);

  const spec = await specOf(page);
  await pasteSpec(page, spec.replace("./logo.png", "other.png"));
  await waitForStatus(page, "other.png");
  assert.match(await choose({ ...LOGO, name: "other.png" }), /The spec now has other.png/);
  await waitForStatus(page, "Verif");
  await dropOn(page, "#editor", fileOf("spec.yaml", spec));
  await page.getByText("spec.yaml has replaced your edited spec").waitFor();
  assert.equal(await specOf(page), spec);
}
