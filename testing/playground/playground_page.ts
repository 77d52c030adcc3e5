/** What a visitor does on the playground, and reads there. */
/// <reference lib="dom" />
import { readFileSync } from "node:fs";
import type { Locator, Page } from "playwright-core";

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
