import assert from "node:assert/strict";
import { catalogFacts } from "../../testing/simulation/simulation.ts";
import { catalogFiles } from "../../testing/specs/catalog.ts";
import { sourceOf, valueOf } from "../../testing/specs/specs.ts";
import { diagnosticsOf } from "../diagnostic.ts";
import { loadModule } from "../load_module.ts";
import { loadSpec } from "../load_spec.ts";
import { datasheetSchema } from "./datasheet_schema.ts";
import { oscillatorRange, rowsAt } from "./facts.ts";
import { loadDatasheets, loadFacts } from "./load_facts.ts";

function mistakesIn(lines: string): string[] {
  const text = `format: 1\nid: mine\nkind: module\nname: Mine\nchip: hd44780\n${lines}`;
  const files = catalogFiles({ "mine.yaml": text });
  return diagnosticsOf(loadDatasheets(files, { name: "hd44780" }, { name: "mine.yaml" }))
    .map(({ location, code }) => `${location?.line} ${code}`);
}

Deno.test("every datasheet in the catalog loads over its chip", () => {
  const files = catalogFiles();
  for (const id of files.catalog("datasheet").keys()) {
    const file = valueOf(loadSpec("datasheet", datasheetSchema, id, files)).value;
    const facts = catalogFacts(file.kind === "chip" ? id : `${file.chip} ${id}`);
    assert.equal(facts.module ?? facts.name, file.name);
  }
});

Deno.test("a module's figures replace its chip's, and its flows add to them", () => {
  const facts = catalogFacts("rw1063 amc2002c-i2c");
  assert.equal(facts.execution?.command, 48_000);
  assert.deepEqual(facts.flows.map(({ source }) => source.standing).slice(-2), ["chip", "module"]);
  assert.deepEqual(oscillatorRange(facts), { fastest: 540 / 700, slowest: 540 / 380 });
});

Deno.test("the supply chooses the row", () => {
  const rows = catalogFacts("hd44780").power_on!;
  assert.deepEqual([5, 4.5, 3.3].map((volts) => rowsAt(rows, volts)[0]?.wait), [15e6, 15e6, 40e6]);
});

Deno.test("an unknown field or instruction, or a value too wide, is a located error", () => {
  assert.deepEqual(
    mistakesIn(
      "free: [DLL]\ngaps: [{ after: clear, wait: 1 ms, source: { module: x } }]\n" +
        "glass: { needs: { N: 2 }, source: { module: x } }",
    ).sort(),
    ["6 unknown-choice", "7 unknown-choice", "8 out-of-range"],
  );
});

Deno.test("a fact without a source is refused", () => {
  assert.deepEqual(mistakesIn("supply: { min: 3 V, max: 5 V }"), ["6 missing-key"]);
});

Deno.test("a datasheet for another chip is refused where the spec names it", () => {
  const { reference, files } = sourceOf("extends: cfah1602b-tmc-jp\ndatasheet: amc2002c-i2c");
  const [mistake] = diagnosticsOf(loadFacts(valueOf(loadModule(reference, files)), files));
  assert.equal(mistake?.location?.line, 4);
  assert.match(mistake.message, /is for `rw1063`, not for `hd44780`/);
});
