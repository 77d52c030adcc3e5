import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { jobOf } from "../../testing/drivers/jobs.ts";
import { lcdgen } from "../../testing/host/lcdgen.ts";
import { readTree } from "../../testing/host/read_tree.ts";
import { ROOT } from "../../testing/host/root.ts";
import { temporaryFolder } from "../../testing/host/tools.ts";
import { catalogFiles, catalogIds } from "../../testing/specs/catalog.ts";
import { planOf } from "../../testing/specs/specs.ts";
import { verifyModule } from "../../verify/verify_module.ts";
import { starterSpec } from "../new_spec/starter_spec.ts";

function uncommented(yaml: string): string {
  return yaml.replace(/^# (?=[a-z_]+:| {2})/gm, "");
}

Deno.test("a new spec for any controller verifies as it stands", async () => {
  const files = catalogFiles();
  for (const controller of files.catalog("controller").keys()) {
    const yaml = starterSpec(controller, "mine.yaml", files);
    const { ok, diagnostics } = await verifyModule(await jobOf(yaml, ["typescript"]));
    assert.ok(ok, `${controller}: ${diagnostics[0]?.message}`);
    assert.equal(planOf(uncommented(yaml)).id, "mine");
  }
});

Deno.test("a new spec from any module is that module, and its comments are valid keys", () => {
  const files = catalogFiles();
  for (const id of catalogIds()) {
    const yaml = starterSpec(id, "mine.yaml", files);
    const { family, bus, wiring } = planOf(id);
    const plan = planOf(yaml);
    assert.deepEqual([plan.family, plan.bus, plan.wiring], [family, bus, wiring]);
    assert.deepEqual(planOf(uncommented(yaml)).bus, bus);
  }
  const tft = starterSpec("st7735-128x160", "mine.yaml", files);
  for (const key of ["column_offset: 0", "row_offset: 0", "color_order: rgb", "inverted: false"]) {
    assert.ok(tft.includes(`#   ${key} #`), key);
  }
});

Deno.test("new works from the user's own controller, and never overwrites", async () => {
  const content = readFileSync(join(ROOT, "specs/controllers/ssd1306.yaml"));
  using folder = temporaryFolder([{ path: "chip.yaml", content }]);
  const words = ["new", "chip.yaml", "specs/Mon Écran"];
  assert.equal((await lcdgen(words, folder.path)).status, 0);
  const written = readTree(folder.path);
  assert.match(written["specs/Mon Écran.yaml"]!, /^id: mon-ecran$/m);
  assert.equal((await lcdgen(["show", "specs/Mon Écran.yaml"], folder.path)).status, 0);
  const again = await lcdgen(words.with(1, "HD44780"), folder.path);
  assert.equal(again.status, 1);
  assert.match(again.stderr, /exists already/);
  assert.deepEqual(readTree(folder.path), written);
});
