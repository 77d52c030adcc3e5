import assert from "node:assert/strict";
import { assertGolden } from "../testing/host/golden.ts";
import { catalogIds, VENDOR_MODULES } from "../testing/specs/catalog.ts";
import { planOf } from "../testing/specs/specs.ts";
import { generateFiles } from "./generate_files.ts";
import { TARGETS } from "./target.ts";

/** With the vendors' modules, one for each family and bus. The others have init traces only. */
const GOLDEN_MODULES = [
  ...VENDOR_MODULES,
  "hd44780-16x2-pcf8574",
  "adafruit-rgb-lcd-shield",
  "hd44780-16x2-74hc595",
  "ssd1306-128x64-spi3",
  "ssd1306-128x64-i2c",
  "pcd8544-84x48",
  "ssd1322-256x64-spi",
  "ssd1327-96x96-i2c",
  "st7789-135x240",
  "ssd1680-122x250",
];

for (const id of GOLDEN_MODULES) {
  Deno.test(`the drivers of ${id} are as reviewed`, async () => {
    const plan = planOf(id, "lcd");
    const paths: string[] = [];
    for (const target of TARGETS) {
      for (const { path, content } of await generateFiles(plan, target)) {
        if (!path.startsWith("lcd.") || typeof content !== "string") continue;
        assertGolden(`drivers/${id}/${path}`, content);
        paths.push(path);
      }
    }
    assert.deepEqual(paths.sort(), ["lcd.c", "lcd.h", "lcd.py", "lcd.ts"]);
  });
}

Deno.test("the golden drivers cover each family and bus of the catalog", () => {
  function pairsOf(ids: string[]): Set<string> {
    return new Set(
      ids.map((id) => planOf(id)).map((plan) => `${plan.family.kind} ${plan.bus.kind}`),
    );
  }
  assert.deepEqual(pairsOf(GOLDEN_MODULES), pairsOf(catalogIds()));
});
