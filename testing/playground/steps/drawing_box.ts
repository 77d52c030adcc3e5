/** The box for the visitor's own code. */
import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { assertPreview, outcomeOf } from "../playground_page.ts";
import type { Playground } from "../start_playground.ts";
import { FONT, LOGO } from "./uploads.ts";

async function start(page: Page, code: string): Promise<void> {
  await page.getByRole("tab", { name: "Your code" }).click();
  await page.getByLabel("Your calls").fill(code);
  await page.keyboard.press("Control+Enter");
}

async function outcomeOfCode(page: Page, code: string): Promise<string> {
  await start(page, code);
  return await outcomeOf(page, "drawing");
}

/** Draws with the font of an earlier visit, and makes mistakes. */
export async function drawByCode(page: Page): Promise<void> {
  const code = `await display.fillCircle(40, 40, 30, 0xF800);
display.drawLabel(2, 90, "Hi", { font: fontDejavusans, color: 0xFFFF });
console.log("width", display.width);`;
  assert.match(await outcomeOfCode(page, code), /^Done[^]*width 80$/);
  const flags = ["fill_circle 40 40 30 color=red", "label 2 90 Hi font=dejavusans"];
  await assertPreview(page, flags.flatMap((each) => ["--draw", each]), [FONT, LOGO]);
  const mistakes = {
    "display.width;": /Nothing was sent to the display/,
    "\nlet = = 1;\n\n": /Line 2: SyntaxError/,
    "\n\nawait display.drawDog();": /Line 3: TypeError: display.drawDog is not a function/,
    "\ndisplay.fill(0.5);": /Line 2: RangeError: color/,
    "postMessage({ picture: 1 });": /cannot use postMessage/,
  };
  for (const [code, words] of Object.entries(mistakes)) {
    assert.match(await outcomeOfCode(page, code), words);
  }
}

/** An endless loop leaves the page alive, and ends at a button or by itself. */
export async function loopForEver(page: Page): Promise<void> {
  await start(page, "for (;;);");
  await page.locator("iframe").waitFor({ state: "attached" });
  await page.getByRole("button", { name: "Stop" }).click();
  assert.match(await outcomeOf(page, "drawing"), /You stopped it/);
  assert.match(await outcomeOfCode(page, "for (;;);"), /stopped after 5 seconds/);
  assert.equal(await page.locator("iframe").count(), 0);
}

/** The code tries the page, its storage and the test's own server, and reaches none. */
export async function reachNothing(page: Page, site: Playground): Promise<void> {
  const url = JSON.stringify(`${site.url}sandbox.js?from-the-box`);
  const tries = [
    "document.title",
    "parent.location",
    "localStorage.length",
    'indexedDB.open("lcdgen")',
    'caches.open("a")',
    "navigator.storage.getDirectory()",
    `fetch(${url}, { mode: "no-cors" })`,
    `importScripts(${url})`,
    `import(${url})`,
    `{ const request = new XMLHttpRequest(); request.open("GET", ${url}, false); request.send(); }`,
  ];
  const code = ["1", ...tries].map((each) => {
    return `try { await (() => ${each})(); console.log("reached"); } catch { console.log("no"); }`;
  });
  await outcomeOfCode(page, code.join("\n"));
  const log = await page.getByLabel("What your code logged").innerText();
  assert.deepEqual(log.split("\n"), ["reached", ...tries.map(() => "no")]);
  assert.deepEqual(site.answers.filter((each) => each.includes("from-the-box")), []);
}

/** A link has none of the code, and code that was kept waits for its button. */
export async function runNothingUnasked(page: Page, site: Playground): Promise<void> {
  const linkOf = async (): Promise<string> => {
    await page.getByRole("button", { name: "Share" }).click();
    return await page.getByLabel("Link to this spec").inputValue();
  };
  const link = await linkOf();
  await page.getByLabel("Your calls").fill("display.fill(1);");
  assert.equal(await linkOf(), link);
  const count = site.requests.length;
  await page.goto(link);
  await page.reload();
  await page.getByRole("tab", { name: "Your code" }).click();
  assert.equal(await page.getByLabel("Your calls").inputValue(), "display.fill(1);");
  // The spec compiles only with its files.
  await page.locator("#timeline-panel table").waitFor({ state: "attached" });
  assert.deepEqual(site.requests.slice(count).filter((url) => url.includes("sandbox")), []);
  await page.getByRole("button", { name: "Back to mine" }).click();
}
