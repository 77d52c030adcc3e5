/** Keeps `docs/spec.md` true: its examples verify, and it covers every key, signal and limit. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { signalOf, SIGNALS } from "../dsl/buses/signals.ts";
import { jsonSchema } from "../dsl/json_schema.ts";
import { LIMITS } from "../dsl/limits.ts";
import { jobOf } from "../testing/drivers/jobs.ts";
import { ROOT } from "../testing/host/root.ts";
import { keysOf } from "../testing/specs/schema_keys.ts";
import { verifyModule } from "./verify_module.ts";

const PAGE = readFileSync(join(ROOT, "docs/spec.md"), "utf8");

Deno.test("the spec reference's examples verify", async () => {
  const examples = [...PAGE.matchAll(/```yaml\n(format: 1\nid: (\S+).*?)```/gs)];
  assert.ok(examples.length > 0);
  for (const [, spec] of examples) {
    const { id, diagnostics } = await verifyModule(await jobOf(spec!, ["typescript"]));
    assert.deepEqual(diagnostics.filter(({ severity }) => severity === "error"), [], id);
  }
});

Deno.test("the spec reference names every key", () => {
  const missing = keysOf(jsonSchema("module"))
    .filter((key) =>
      !PAGE.includes(`\`${key}\``) && !PAGE.includes(`\`{ ${key}:`) && !PAGE.includes(`\`- ${key}:`)
    );
  assert.deepEqual(missing, []);
});

Deno.test("the spec reference lists every signal, with spellings that are understood", () => {
  for (const signal of SIGNALS.filter((name) => !name.startsWith("DB"))) {
    const row = PAGE.split("\n").map((line) => line.split("|").map((cell) => cell.trim()))
      .find((cells) => cells[1] === signal);
    assert.ok(row, signal);
    for (const printed of row[2]!.match(/[^, ]+/g) ?? []) assert.equal(signalOf(printed), signal);
  }
});

Deno.test("the spec reference states the limits that hold", () => {
  const table = PAGE.slice(PAGE.indexOf("## Limits"));
  const stated = [...table.matchAll(/\| (\d+)[^|]*\|$/gm)].map((match) => Number(match[1]));
  assert.deepEqual(stated, [
    LIMITS.specBytes / 2 ** 10,
    LIMITS.assetBytes / 2 ** 20,
    LIMITS.nesting,
    LIMITS.values,
    LIMITS.extendsDepth,
    LIMITS.steps,
    LIMITS.waitNs / 1e9,
    LIMITS.textLength,
    LIMITS.fontCharacters,
    LIMITS.nameLength,
  ]);
});

Deno.test("the examples of the controller and datasheet references verify", async () => {
  const exampleOf = (page: string): string =>
    /```yaml\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs", page), "utf8"))![1]!;
  const files = {
    "chip.yaml": exampleOf("controller-spec.md"),
    "facts.yaml": exampleOf("datasheet-spec.md"),
  };
  for (
    const spec of [
      "controller: chip.yaml\ngeometry: { width: 128, height: 64 }\nbus: { kind: spi, clock: 2 MHz }",
      "extends: amc2002c-i2c\ndatasheet: facts.yaml\ngeometry: { columns: 16 }",
    ]
  ) {
    const { diagnostics } = await verifyModule(await jobOf(spec, ["typescript"], files));
    assert.deepEqual(diagnostics.map(({ message }) => message), []);
  }
});
