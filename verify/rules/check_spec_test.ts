import assert from "node:assert/strict";
import { type ResetValue, resetValues } from "../../dsl/controller/reset_values.ts";
import { catalogFacts } from "../../testing/simulation/simulation.ts";
import { moduleOf } from "../../testing/specs/specs.ts";
import { checkResetValues } from "./check_reset_values.ts";
import { checkSpec } from "./check_spec.ts";

function fails(chip: string, claims: ResetValue[]): boolean {
  return checkResetValues(catalogFacts(chip), claims).some(({ status }) => status === "fail");
}

Deno.test("the supply and the margin are checked against the datasheet that gives them", () => {
  const statuses = (ids: string, keys: string): string[] =>
    checkSpec(moduleOf(`extends: cfah1602b-tmc-jp\n${keys}`), catalogFacts(ids)).map(({ status }) =>
      status
    );
  assert.deepEqual(statuses("hd44780", "supply: 2.7 V\ntiming: { margin: 43% }"), [
    "pass",
    "pass",
    "pass",
  ]);
  assert.deepEqual(statuses("hd44780", "supply: 6 V\ntiming: { margin: 42% }"), [
    "fail",
    "warning",
    "pass",
  ]);
  assert.deepEqual(statuses("hd44780 cfah1602b-tmc-jp", "supply: 3.3 V"), [
    "fail",
    "skipped",
    "pass",
  ]);
});

Deno.test("a margin of exactly the oscillator's spread is enough, and is what is asked for", () => {
  const facts = catalogFacts("hd44780");
  for (let percent = 1; percent <= 100; percent += 9) {
    const oscillator = { ...facts.oscillator!, min: 100_000, typical: 100_000 + 1000 * percent };
    const module = moduleOf(`extends: hd44780-16x2\ntiming: { margin: ${percent}% }`);
    const { status, expected } = checkSpec(module, { ...facts, oscillator })[1]!;
    assert.equal(expected, `a margin of ${percent}% for the slowest oscillator`);
    assert.equal(status, "pass");
  }
});

Deno.test("each of the TFT's reset values is caught when changed, moved or left out", () => {
  const claims = resetValues(moduleOf("cog-t180mlh-02").controller);
  assert.equal(fails("hd66773r", claims), false);
  claims.forEach((claim, index) => {
    const { field, mask, value, code } = claim;
    const mutants = [
      claims.with(index, { ...claim, value: value ^ mask & -mask }),
      claims.with(index, { ...claim, mask: mask << 1, value: value << 1 }),
    ];
    // Section 7.5 gives no value for the oscillator's bit or for SM.
    if (code !== 0 && claim.symbol !== "SM") mutants.push(claims.toSpliced(index, 1));
    for (const mutant of mutants) assert.ok(fails("hd66773r", mutant), field);
  });
});

Deno.test("a field that is too narrow is named, with the datasheet's page", () => {
  const claims = resetValues(moduleOf("cog-t180mlh-02").controller)
    .map((claim) => claim.symbol === "VCM" ? { ...claim, mask: 0x0F } : claim);
  const [fault] = checkResetValues(catalogFacts("hd66773r"), claims);
  assert.equal(fault?.expected, "VCM of power control 5 in bits 0x1F of parameter 1");
  assert.match(fault.location!.file, /controllers\/hd66773r/);
});

Deno.test("a mounting binds the spec if a datasheet prints it for glass of that size", () => {
  const facts = catalogFacts("hd66773r cog-t180mlh-02");
  const mounting = (geometry, standing = "module") =>
    checkSpec(
      moduleOf(`extends: cog-t180mlh-02\ngeometry: ${geometry}`),
      { ...facts, glass: { ...facts.glass, source: { standing, text: "§1" } } },
    )
      .filter(({ rule }) => rule === "glass-mounting").map(({ status, key }) => [status, key]);
  assert.deepEqual(mounting("{ row_offset: 0, color_order: bgr }"), [["pass", undefined]]);
  assert.deepEqual(mounting("{ column_offset: 4 }"), [["fail", ["geometry", "column_offset"]]]);
  assert.deepEqual(mounting("{ column_offset: 4 }", "reconstructed"), [["skipped", undefined]]);
  assert.deepEqual(mounting("{ column_offset: 4, width: 120 }"), [["skipped", undefined]]);
});
