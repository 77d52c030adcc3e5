import assert from "node:assert/strict";
import { z } from "zod";
import page from "../../docs/datasheet-spec.md" with { type: "text" };
import { datasheetSchema } from "../../dsl/datasheet/datasheet_schema.ts";
import { loadDatasheets } from "../../dsl/datasheet/load_facts.ts";
import { RULES } from "../../simulator/monitor/rule_names.ts";
import { catalogFiles } from "../../testing/specs/catalog.ts";
import { valueOf } from "../../testing/specs/specs.ts";

Deno.test("the datasheet page lists every rule", () => {
  const plain = page.replace(/ +/g, " ");
  for (const [rule, demand] of Object.entries(RULES)) {
    assert.ok(plain.includes(`| \`${rule}\` | ${demand} |`), rule);
  }
});

Deno.test("the datasheet page names every key", () => {
  const keys = new Set<string>();
  z.toJSONSchema(datasheetSchema, {
    io: "input",
    override: ({ jsonSchema }) =>
      Object.keys(jsonSchema.properties ?? {}).forEach((key) => keys.add(key)),
  });
  const missing = [...keys].filter((key) =>
    !page.includes(`\`${key}\``) && !page.includes(`${key}: `)
  );
  assert.deepEqual(missing, []);
});

Deno.test("the datasheet page's example loads", () => {
  const files = catalogFiles({ "acme.yaml": /```yaml\n(.*?)```/s.exec(page)![1]! });
  const facts = valueOf(loadDatasheets(files, { name: "rw1063" }, { name: "acme.yaml" }));
  assert.equal(facts.module, "ACME-1602");
});
