import assert from "node:assert/strict";
import { Ajv, type ValidateFunction } from "ajv";
import { parse } from "yaml";
import { assertCurrent } from "../testing/host/golden.ts";
import { catalogFiles } from "../testing/specs/catalog.ts";
import { jsonSchema } from "./json_schema.ts";
import type { SpecKind } from "./spec_files.ts";

const KINDS: SpecKind[] = ["module", "controller", "datasheet", "rom"];

function validatorOf(kind: SpecKind): ValidateFunction {
  return new Ajv({ strictTypes: false }).compile(jsonSchema(kind));
}

/** A source takes its description from the shared definition. */
function isSource(schema: unknown): boolean {
  return /^{("allOf":\[{)?"\$ref":"#\/definitions\/source"/.test(JSON.stringify(schema));
}

/** The paths of the keys that have no description. */
function undescribed(schema: unknown, path: string): string[] {
  if (typeof schema !== "object" || schema === null) return [];
  return Object.entries(schema).flatMap(([keyword, value]) => {
    if (keyword !== "properties") return undescribed(value, path);
    return Object.entries<{ description?: string }>(value).flatMap(([key, property]) => [
      ...(property.description || isSource(property) ? [] : [`${path}.${key}`]),
      ...undescribed(property, `${path}.${key}`),
    ]);
  });
}

for (const kind of KINDS) {
  Deno.test(`the ${kind} schema file is current and describes every key`, () => {
    assertCurrent(`schemas/${kind}.schema.json`, `${JSON.stringify(jsonSchema(kind), null, 2)}\n`);
    assert.deepEqual([...new Set(undescribed(jsonSchema(kind), kind))], []);
  });

  Deno.test(`every ${kind} of the catalog fits its schema, as an editor reads it`, () => {
    const validate = validatorOf(kind);
    const files = catalogFiles();
    assert.ok(files.catalog(kind).size > 0);
    for (const path of files.catalog(kind).values()) {
      const spec = parse(new TextDecoder().decode(files.read(path)), { merge: true });
      assert.ok(validate(spec), `${path}: ${JSON.stringify(validate.errors?.slice(0, 5))}`);
    }
  });
}

Deno.test("the module schema takes partial specs only with extends, and catches mistakes", () => {
  const validate = validatorOf("module");
  const fits = (body: string): boolean => validate(parse(`format: 1\nid: a\n${body}`));
  assert.ok(fits("extends: b"));
  assert.ok(fits("extends: b\nbus: { clock: 1 MHz }\npinout: { 5: null }\nrom: null\nx-a: 1"));
  assert.ok(fits("extends: b\nbus: { kind: pcf8574, address: 27h }\nfeatures: { shadow: off }"));
  assert.ok(!fits("bus: { kind: i2c }"));
  assert.ok(!fits("extends: b\ngeometry: { colums: 20 }"));
  assert.ok(!fits("extends: b\ngeometry: { columns: 0 }"));
  assert.ok(!fits("extends: b\ntiming: { clear: 2 }"));
  assert.ok(!fits("extends: b\nbus: { kind: usb }"));
  assert.ok(!fits("extends: b\nwaivers: [{ rule: power-on-order }]"));
});
