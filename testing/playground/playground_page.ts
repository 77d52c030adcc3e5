/** What a visitor does on the playground, and reads there. */
/// <reference lib="dom" />
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decode } from "fast-png";
import type { Locator, Page } from "playwright-core";
import { lcdgen } from "../host/lcdgen.ts";
import { temporaryFolder } from "../host/tools.ts";

/** A file for the page. */
export interface Upload {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** How long a picture may take to follow an edit. */
const PICTURE_MS = 60_000;

/** Waits until the status line says this. */
export function waitForStatus(page: Page, words: string | RegExp): Promise<void> {
  return page.locator("#status", { hasText: words }).waitFor();
}

/** The editor's text box. */
export function editorOf(page: Page): Locator {
  return page.getByRole("textbox", { name: "Spec, in YAML" });
}

/** The text in the editor. It must be short enough to be on screen. */
export async function specOf(page: Page): Promise<string> {
  await editorOf(page).waitFor();
  return (await editorOf(page).locator(".cm-line").allTextContents()).join("\n");
}

/** Pastes a spec over the one in the editor. */
export async function pasteSpec(page: Page, yaml: string): Promise<void> {
  await editorOf(page).press("Control+a");
  await page.evaluate((text) => navigator.clipboard.writeText(text), yaml);
  await page.keyboard.press("Control+v");
}

/** Presses a button, and returns the file that it downloads. */
export async function downloadBy(
  page: Page,
  label: string,
): Promise<{ name: string; bytes: Uint8Array }> {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: label, exact: true }).click(),
  ]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes };
}

/** A file, as a file picker takes it. */
export function fileOf(name: string, content: string | Uint8Array): Upload {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
}

/** Drops a file on the first element that a selector finds. */
export async function dropOn(
  page: Page,
  selector: string,
  { name, buffer }: Upload,
): Promise<void> {
  const dataTransfer = await page.evaluateHandle(([name, base64]) => {
    const transfer = new DataTransfer();
    const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
    transfer.items.add(new File([bytes], name));
    return transfer;
  }, [name, buffer.toString("base64")] as const);
  await page.locator(selector).first().dispatchEvent("drop", { dataTransfer });
}

/** Waits until a tool has done its work, and returns what it says. */
export async function outcomeOf(page: Page, tool: string): Promise<string> {
  const outcome = page.locator(`#${tool}-panel .outcome`, { hasText: /[^…]$/ });
  return await outcome.innerText();
}

/** Runs a command that must succeed. */
export async function run(words: string[], folder: string): Promise<void> {
  const { status, stderr } = await lcdgen(words, folder);
  assert.equal(status, 0, stderr);
}

/** Waits until the glass is, pixel for pixel, what `lcdgen preview` makes of the page's spec. */
export async function assertPreview(
  page: Page,
  flags: string[],
  uploads: Upload[] = [],
): Promise<void> {
  const files = uploads.map(({ name, buffer }) => ({ path: name, content: buffer }));
  using folder = temporaryFolder([{ path: "spec.yaml", content: await specOf(page) }, ...files]);
  await run(["preview", "spec.yaml", ...flags, "--png", "a.png"], folder.path);
  const expected = Buffer.from(decode(readFileSync(join(folder.path, "a.png"))).data);
  const glass = page.locator("#glass:not(.stale) canvas");
  for (const end = Date.now() + PICTURE_MS;; await page.waitForTimeout(100)) {
    const url = await glass.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    if (expected.equals(decode(Buffer.from(url.split(",")[1]!, "base64")).data as Uint8Array)) {
      return;
    }
    assert.ok(Date.now() < end, `the glass is not that of preview ${flags.join(" ")}`);
  }
}
