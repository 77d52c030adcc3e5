import assert from "node:assert/strict";
import process from "node:process";
import { ALL_TARGETS } from "../drivers/drivers.ts";
import { jobOf, tampered } from "../drivers/jobs.ts";
import { randomSpecs } from "./random_specs.ts";
import { search, searchScripts } from "./search.ts";

/** `deno task differential` searches further, and from a new seed unless one is given. */
const IS_DEEP = process.env.LCDGEN_DEEP === "1";
const SEED = Number(process.env.LCDGEN_SEED ?? (IS_DEEP ? Date.now() % 1e9 : 1));
const DEPTHS = {
  character: IS_DEEP ? { specs: 120, scripts: 40 } : { specs: 6, scripts: 10 },
  color: IS_DEEP ? { specs: 30, scripts: 20 } : { specs: 3, scripts: 5 },
  epaper: IS_DEEP ? { specs: 30, scripts: 20 } : { specs: 2, scripts: 6 },
  grey: IS_DEEP ? { specs: 30, scripts: 20 } : { specs: 2, scripts: 6 },
  monochrome: IS_DEEP ? { specs: 50, scripts: 30 } : { specs: 3, scripts: 10 },
};

for (const family of ["character", "color", "epaper", "grey", "monochrome"] as const) {
  const name = `random ${family} drivers agree with the model and each other (LCDGEN_SEED=${SEED})`;
  Deno.test(name, ALL_TARGETS, async () => {
    const report = await search(randomSpecs(family), { seed: SEED, ...DEPTHS[family] });
    if (report !== undefined) assert.fail(report);
  });
}

Deno.test("a planted fault is found, and shrunk to the calls that show it", async () => {
  const job = await jobOf("hd44780-16x1", ["typescript"]);
  // The shift that `refresh` restores wraps at the 40 cells of a two-line display.
  const faulty = tampered(
    job,
    "lcd.ts",
    "cells + SHIFT_PERIOD) % SHIFT_PERIOD",
    "cells + 40) % 40",
  );
  const report = await searchScripts(faulty, { seed: 2, numRuns: 500 }) ?? "";
  assert.match(report, /^typescript: picture: /);
  const calls = report.match(/(?<=^\[")\w+/gm);
  assert.deepEqual(calls?.toSorted(), ["init", "print", "refresh", "shift_display"], report);
});
