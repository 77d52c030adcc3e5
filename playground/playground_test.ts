/** The playground in Chromium, as a visitor meets it. The steps share one build and one browser. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { readTree } from "../testing/host/read_tree.ts";
import { temporaryFolder } from "../testing/host/tools.ts";
import {
  assertPreview,
  downloadBy,
  editorOf,
  pasteSpec,
  run,
  specOf,
  waitForStatus,
} from "../testing/playground/playground_page.ts";
import {
  CHROMIUM,
  type Playground,
  startPlayground,
} from "../testing/playground/start_playground.ts";
import {
  drawByCode,
  loopForEver,
  reachNothing,
  runNothingUnasked,
} from "../testing/playground/steps/drawing_box.ts";
import { addAssets, drawGlyph, search } from "../testing/playground/steps/edit_tools.ts";
import {
  bytesToPicture,
  followLinks,
  visitFirst,
} from "../testing/playground/steps/first_visit.ts";
import { checkCapture, importInit } from "../testing/playground/steps/read_tools.ts";
import { encodeFragment } from "./page/share_link.ts";
import { buildSite } from "./site/build_site.ts";

const HEAD = "format: 1\nid: panel\nextends: hd44780-16x2\n";
const VERIFIED = "Verified in simulation";

Deno.test("the playground in a browser", { ignore: CHROMIUM === undefined }, async (test) => {
  using folder = temporaryFolder();
  await buildSite(folder.path);
  await using site = await startPlayground(folder.path);
  // A ZIP holds local times, and must still equal the one that the command line writes here.
  const page = await site.newVisitor({ timezoneId: "Pacific/Auckland" });
  await test.step("the first picture needs less than 1.5 MB", () => visitFirst(page, site));
  await test.step("a module and a wiring are picked, and verified", () => pick(page));
  await test.step("the glass is the command line's picture of the text", () => checkGlass(page));
  await test.step("downloads have the command line's bytes", () => compareDownloads(page));
  await test.step("an error is shown in place, and mended", () => mendError(page));
  await test.step("a driver that fails is not offered as verified", () => failVerification(page));
  await test.step("the keyboard leaves the editor and works the tabs", () => useKeyboard(page));
  await test.step("an edited spec survives a reload, with its picture, and a pick", () =>
    keepSpec(page, site));
  await test.step("a shared spec leaves the saved one alone", () => shareSpec(page, site));
  const resume = await holdVerifier(page);
  await test.step("a module is found by its product name", () => search(page));
  await test.step("a glyph is drawn", () => drawGlyph(page));
  await test.step("fonts and images are added", () => addAssets(page));
  await test.step("the visitor's code draws", () => drawByCode(page));
  await test.step("an endless loop freezes nothing", () => loopForEver(page));
  await test.step("a link runs no code, and files survive a reload", () =>
    runNothingUnasked(page, site));
  await test.step("init code is imported", () => importInit(page));
  await test.step("a capture is checked", () => checkCapture(page));
  resume();
  await test.step("an imported spec is verified", () => waitForStatus(page, VERIFIED));
  await test.step("links lead to the manual", () => followLinks(page, site));
  await test.step("a stranger's text stays text, on a phone", () => openHostileLink(site));
  await test.step("nothing was asked of another host, and nothing was refused", () => {
    assert.ok(site.requests.includes(`${site.url}micropython.wasm`), "workers are watched too");
    const isOwn = (url: string): boolean => url.startsWith(site.url) || url.startsWith("blob:");
    assert.deepEqual(site.requests.filter((url) => !isOwn(url)), []);
    assert.deepEqual(site.complaints, []);
  });
  await test.step("the visitor's code reaches nothing", () => reachNothing(page, site));
  await test.step("C does not wait for a lost part, which is retried", () => loseHeavyPart(site));
});

/** Keeps new verifiers from loading until the result is called. They would take most of the CPU. */
async function holdVerifier(page: Page): Promise<() => void> {
  const { promise, resolve } = Promise.withResolvers<void>();
  await page.context().route(/\/verify_spec-/, (route) => promise.then(() => route.continue()));
  return resolve;
}

async function pick(page: Page): Promise<void> {
  await page.locator("#module").selectOption("hd44780-20x4");
  await page.locator("#wiring").selectOption("8-bit parallel, timed");
  await waitForStatus(page, "Run here: TypeScript and MicroPython. Not run here: C.");
  assert.match(await specOf(page), /extends: hd44780-20x4\nbus: { kind: parallel, width: 8 }/);
  assert.match(await page.locator("#standing").innerText(), /C was not run here/);
  assert.match(await panelText(page, "Wiring"), /7\s+DB0\s+host, data bit 0/);
  assert.match(await panelText(page, "Start-up"), /ms\s+38\s+function set/);
  assert.match(await panelText(page, "Verification"), /C\s+not run here/);
}

async function checkGlass(page: Page): Promise<void> {
  await page.getByLabel("Text to show").fill("Boiler\n64°C €");
  await page.getByRole("img", { name: "The display shows: Boiler 64°C ?" }).waitFor();
  await assertPreview(page, ["--text", "Boiler\n64°C €"]);
}

async function compareDownloads(page: Page): Promise<void> {
  const spec = await downloadBy(page, "Download spec");
  using folder = temporaryFolder([{ path: spec.name, content: spec.bytes }]);
  const gen = ["gen", "spec.yaml", "--no-verify", "--out"];
  await run([...gen, "plain"], folder.path);
  await run([...gen, "arduino", "--port", "arduino"], folder.path);
  await page.getByRole("tab", { name: "Driver" }).click();
  const library = await downloadBy(page, "Download Arduino ZIP");
  assert.deepEqual(
    library.bytes,
    readFileSync(join(folder.path, "arduino/my-lcd/c", library.name)),
  );
  for (const target of ["c", "typescript", "micropython"]) {
    await page.locator("#target").selectOption(target);
    await page.locator("#port").selectOption(`${target} alone`);
    const { bytes } = await downloadBy(page, "Download ZIP");
    const texts = Object.entries(unzipSync(bytes)).filter(([path]) => !path.endsWith("/")).map((
      [path, each],
    ) => [relative(`my-lcd-${target}`, path), strFromU8(each)]);
    const { ".lcdgen": _list, ...written } = readTree(
      join(folder.path, "plain/my-lcd", target),
    );
    assert.deepEqual(Object.fromEntries(texts), written);
  }
  const driver = readFileSync(join(folder.path, "plain/my-lcd/micropython/my_lcd.py"));
  assert.deepEqual(await downloadBy(page, "Save file"), { name: "my_lcd.py", bytes: driver });
  await page.getByRole("button", { name: "Copy" }).click();
  await page.getByText("Copied", { exact: true }).waitFor();
  const copied = await page.evaluate(() => navigator.clipboard.readText());
  assert.equal(copied, driver.toString());
}

async function mendError(page: Page): Promise<void> {
  await pasteSpec(page, `${HEAD}suply: 5 V\n`);
  await waitForStatus(page, "The spec has an error");
  assert.equal(await page.locator(".cm-lintRange-error").innerText(), "suply");
  assert.match(await page.locator("#problems").innerText(), /did you mean supply/);
  assert.ok(await page.locator("#download").isDisabled());
  await page.getByRole("button", { name: "Line 4" }).click();
  await page.keyboard.type("sup");
  await page.getByRole("option", { name: "supply", exact: true }).click();
  await waitForStatus(page, VERIFIED);
  assert.equal(await specOf(page), `${HEAD}supply: 5 V\n`);
  assert.equal(await page.locator("#problems li, .cm-lintRange").count(), 0);
}

async function failVerification(page: Page): Promise<void> {
  await pasteSpec(page, `${HEAD}timing: { power_on: 1 ms }\n`);
  await waitForStatus(page, "Verification failed");
  assert.match(await page.locator("#problems").innerText(), /Line 4\s+Error: .*power-on-wait/);
  assert.match(await page.locator("#standing").innerText(), /^Verification failed/);
  assert.match(await page.locator("#download").innerText(), /ZIP anyway$/);
  assert.doesNotMatch(await panelText(page, "Verification"), /verified in simulation/);
}

async function useKeyboard(page: Page): Promise<void> {
  await pasteSpec(page, HEAD);
  await waitForStatus(page, VERIFIED);
  await editorOf(page).press("Tab");
  assert.equal(await page.locator("a:focus").innerText(), "All keys");
  await page.getByRole("tab", { name: "Verification" }).focus();
  const moves = { Home: "Driver", ArrowLeft: "Start-up", ArrowRight: "Driver", End: "Start-up" };
  for (const [key, name] of Object.entries(moves)) {
    await page.keyboard.press(key);
    assert.equal(await page.locator("#tabs [aria-selected=true]:focus").innerText(), name);
    assert.ok(await page.getByRole("tabpanel", { name }).isVisible());
  }
}

async function keepSpec(page: Page, site: Playground): Promise<void> {
  await page.goto("about:blank");
  await bytesToPicture(page, site);
  assert.equal(await specOf(page), HEAD);
  await page.locator("#module").selectOption("ssd1306-128x32-i2c");
  assert.match(await specOf(page), /extends: ssd1306-128x32-i2c/);
  await page.getByRole("button", { name: "Bring it back" }).click();
  assert.equal(await specOf(page), HEAD);
}

async function shareSpec(page: Page, site: Playground): Promise<void> {
  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByLabel("Link to this spec").inputValue();
  const mine = `${HEAD}# mine`;
  await pasteSpec(page, mine);
  await page.goto(link);
  await page.getByText("This spec came from a link").waitFor();
  assert.equal(await specOf(page), HEAD);
  await pasteSpec(page, `${HEAD}# edited`);
  await page.reload();
  assert.equal(await specOf(page), `${HEAD}# edited`);
  await page.getByRole("button", { name: "Back to mine" }).click();
  assert.equal(await specOf(page), mine);
  const broken = { "damaged": link.slice(0, -9), "too large": link + "A".repeat(100_000) };
  for (const [words, url] of Object.entries(broken)) {
    await page.goto(url);
    await page.locator("#notices", { hasText: words }).waitFor();
    assert.equal(await specOf(page), mine);
  }
  await page.goto(link);
  await page.getByRole("button", { name: "Replace mine with it" }).click();
  await page.goto(site.url);
  assert.equal(await specOf(page), `${HEAD}# edited`);
}

async function openHostileLink(site: Playground): Promise<void> {
  const markup = `<img src=x onerror=alert(1)><b class=evil>*/${"W".repeat(60)}</b>`;
  const text = JSON.stringify(markup);
  const yaml = `${HEAD}description: ${text}\ncautions: [${text}]\n` +
    `pinout: { 3: { signal: V0, note: ${text} } }\ntiming: { power_on: 20 ms }\n` +
    `waivers: [{ rule: busy, reason: ${text} }]\n`;
  const page = await site.newVisitor({ viewport: { width: 360, height: 740 } });
  await page.goto(site.url + await encodeFragment(yaml));
  await waitForStatus(page, VERIFIED);
  assert.match(await page.locator("#cautions").innerText(), /img src=x onerror=alert\(1\)/);
  for (const name of ["Driver", "Wiring", "Verification", "Start-up"]) {
    await panelText(page, name);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, name);
  }
  for (const name of ["Glyphs", "Font or image", "Your code"]) await panelText(page, name);
  for (const name of ["Import init code", "Check a capture"]) await page.getByText(name).click();
  await page.getByText("Loading…").first().waitFor({ state: "detached" });
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  await pasteSpec(page, `${HEAD}<b class=evil>: 1\n`);
  await waitForStatus(page, "<b class=evil>");
  assert.equal(await page.locator("main img, .evil").count(), 0);
  await page.close();
}

async function loseHeavyPart(site: Playground): Promise<void> {
  const page = await site.newVisitor();
  await page.context().route(/\/typescript_files-/, (route) => route.abort());
  await page.goto(site.url);
  await page.getByText("The simulation stopped").waitFor();
  assert.ok(await page.getByRole("button", { name: "Download Arduino ZIP" }).isEnabled());
  assert.equal((await page.locator("#standing").innerText()).trim(), "Not verified.");
  await page.context().unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await waitForStatus(page, VERIFIED);
}

async function panelText(page: Page, name: string): Promise<string> {
  await page.getByRole("tab", { name }).click();
  return await page.getByRole("tabpanel", { name }).innerText();
}
