import assert from "node:assert/strict";
import type { Page } from "playwright-core";
import { FIRST_TEXT } from "../../../playground/data.ts";
import { assertPreview, waitForStatus } from "../playground_page.ts";
import type { Playground } from "../start_playground.ts";

const BUDGET_BYTES = 1_500_000;

/**
 * Opens the page, and returns the bytes that it needs for its first picture. Requests are served
 * until one would pass the budget, and all from that one on wait for the picture.
 */
export async function bytesToPicture(page: Page, site: Playground): Promise<number> {
  const picture = page.locator("#glass canvas").waitFor({ state: "attached" });
  let [served, isOver] = [0, false];
  await page.context().route(`${site.url}**`, async (route) => {
    const bytes = site.sizeOf(route.request().url());
    const isShown = served > 0 && await page.locator("#glass canvas").count() > 0;
    isOver ||= served + bytes > BUDGET_BYTES;
    if (isOver) await picture;
    else if (!isShown) served += bytes;
    await route.continue();
  });
  await page.goto(site.url);
  await picture;
  await page.context().unrouteAll({ behavior: "wait" });
  return served;
}

/** The first picture is early and true, and no tool is fetched before it is used. */
export async function visitFirst(page: Page, site: Playground): Promise<void> {
  console.log(`The first picture took ${await bytesToPicture(page, site)} bytes.`);
  const pixels = (): Promise<string> =>
    page.locator("#glass canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const first = await pixels();
  await waitForStatus(page, "Verified in simulation");
  assert.equal(await pixels(), first);
  await assertPreview(page, ["--text", FIRST_TEXT]);
  const lazy = /_tool-|sandbox|search\.json|ft_render|import_source|check_capture|manual/;
  assert.deepEqual(site.requests.filter((url) => lazy.test(url)), []);
}

/** Every link of the page, with its tools open, leads to a page of the manual. */
export async function followLinks(page: Page, site: Playground): Promise<void> {
  for (const name of ["Glyphs", "Font or image"]) {
    await page.getByRole("tab", { name }).click();
    await page.getByRole("tabpanel", { name }).locator("a").waitFor({ state: "attached" });
  }
  const links = await page.locator("a").evaluateAll((all: HTMLAnchorElement[]) => {
    return all.map(({ href }) => href);
  });
  assert.ok(links.length >= 9);
  for (const link of links) assert.ok(site.sizeOf(link) > 0, link);
  const [manual] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Catalog" }).click(),
  ]);
  await manual.getByRole("link", { name: "Manual" }).first().click();
  await manual.getByRole("link", { name: "Troubleshooting" }).first().waitFor();
  await manual.close();
}
