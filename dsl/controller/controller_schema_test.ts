import assert from "node:assert/strict";
import { catalogFiles } from "../../testing/specs/catalog.ts";
import { valueOf } from "../../testing/specs/specs.ts";
import { diagnosticsOf, type Result } from "../diagnostic.ts";
import { type Loaded, loadSpec } from "../load_spec.ts";
import { type Controller, controllerSchema } from "./controller_schema.ts";
import { resetValues } from "./reset_values.ts";

function withInstruction(yaml: string): Result<Loaded<Controller>> {
  const chip = `format: 1\nid: chip\nextends: st7735\ninstructions:\n  ${yaml}`;
  return loadSpec("controller", controllerSchema, "chip.yaml", catalogFiles({ "chip.yaml": chip }));
}

const FAULTS = [
  ["own: { code: 0x100 }", "out-of-range"],
  ["own: { code: 0x81, fields: { a: { bits: 0 } } }", "misplaced-field"],
  ["own: { code: 0x80, fields: { a: { bits: 2-1 }, b: { bits: 1 } } }", "misplaced-field"],
  ["own: { code: 0x80, fields: { a: { bits: 8 } } }", "misplaced-field"],
  ["own: { code: 0x80, parameters: 1, fields: { a: { bits: 8-0 } } }", "misplaced-field"],
  ["own: { code: 0x80, fields: { a: { bits: 0-3 } } }", "invalid-value"],
  ["own: { code: 0x80, fields: { a: { bits: 1-0, default: 4 } } }", "out-of-range"],
  ["own: { code: 0x80, fields: { a: { bits: 0, values: { x: 2 } } } }", "out-of-range"],
  ["own: { code: 0x80, fields: { a: { bits: 0, values: { x: 1 }, fixed: y } } }", "unknown-choice"],
  ["own: { code: 0x80, when: { other: { a: on } } }", "unknown-instruction"],
  ["own: { code: 0x80, when: { display: { a: on } } }", "unknown-field"],
  ["display: { when: { display: { display: on } } }", "circular-definition"],
  ["wait: { code: 0x80 }", "reserved-key"],
] as const;

Deno.test("an instruction that cannot be encoded or selected is refused on its line", () => {
  for (const [yaml, code] of FAULTS) {
    const found = diagnosticsOf(withInstruction(yaml)).map((
      item,
    ) => [item.code, item.location?.line]);
    assert.deepEqual(found, [[code, 5]], yaml);
  }
});

Deno.test("reset values are given in place, unit by unit", () => {
  const fields = "a: { bits: 11-4, in: 2, default: 0xAB }, b: { bits: 1, in: 0, default: on }";
  const controller = withInstruction(`own: { code: 0x80, parameters: 3, fields: { ${fields} } }`);
  const values = resetValues(valueOf(controller)).filter((item) => item.instruction === "own");
  assert.deepEqual(values.map(({ parameter, mask, value }) => [parameter, mask, value]), [
    [2, 0x0F, 0x0A],
    [3, 0xF0, 0xB0],
    [0, 0x02, 0x02],
  ]);
});
