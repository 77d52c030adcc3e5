import { z } from "zod";
import { controllerSchema } from "./controller/controller_schema.ts";
import { romSchema } from "./controller/rom_schema.ts";
import { datasheetSchema } from "./datasheet/datasheet_schema.ts";
import { moduleSchema } from "./module/module_schema.ts";
import type { SpecKind } from "./spec_files.ts";

type Schema = z.core.JSONSchema.BaseSchema;
type Entries = Record<string, Schema | boolean>;

const SCHEMAS: Record<SpecKind, z.ZodType> = {
  module: moduleSchema,
  controller: controllerSchema,
  datasheet: datasheetSchema,
  rom: romSchema,
};

/** The JSON Schema of one kind of spec file, for editors. It accepts a partial spec that extends. */
export function jsonSchema(kind: SpecKind): Schema {
  const whole = z.toJSONSchema(SCHEMAS[kind], {
    target: "draft-7",
    io: "input",
    override: ({ jsonSchema }) => retypeDefault(jsonSchema),
  });
  const options = whole.oneOf?.map(asFile);
  const file = options === undefined ? asFile(whole) : { anyOf: options };
  const { $schema } = whole;
  const definitions = entriesOf(whole.definitions as Entries);
  return { $schema, title: `lcdgen ${kind} spec`, ...file, definitions };
}

/** Defaults are written as source text, but an editor sees what YAML makes of that text. */
function retypeDefault(schema: Schema): void {
  if (typeof schema.default === "string" && /^(true|false|\d+)$/.test(schema.default)) {
    schema.default = JSON.parse(schema.default);
  }
}

function asFile(schema: Schema): Schema {
  return {
    ...asPartial(schema),
    patternProperties: { "^x-": { description: "Ignored; a place for YAML anchors." } },
    required: ["format", "id"],
    if: { required: ["extends"] },
    else: { required: schema.required },
  };
}

/** Any entry of a map may be inherited, or removed with null. Lists replace, so they stay whole. */
function asPartial(schema: Schema): Schema {
  const { required: _, oneOf, anyOf = oneOf, ...partial } = schema;
  const { properties, additionalProperties } = schema;
  if (anyOf !== undefined) partial.anyOf = anyOf.map(asPartial);
  if (properties !== undefined) partial.properties = entriesOf(properties);
  if (additionalProperties) partial.additionalProperties = asEntry(additionalProperties);
  return partial;
}

function entriesOf(schemas: Entries): Entries {
  return Object.fromEntries(Object.entries(schemas).map(([key, value]) => [key, asEntry(value)]));
}

function asEntry(schema: Schema | boolean): Schema | boolean {
  if (typeof schema === "boolean") return schema;
  const entry = asPartial(schema);
  if (entry.anyOf !== undefined) return { ...entry, anyOf: [...entry.anyOf, { type: "null" }] };
  if (entry.type === undefined) return entry;
  const choices = entry.enum && { enum: [...entry.enum, null] };
  return { ...entry, ...choices, type: [entry.type, "null" as const].flat() };
}
