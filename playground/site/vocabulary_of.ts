import { controllerSchema } from "../../dsl/controller/controller_schema.ts";
import { choicesOf } from "../../dsl/controller/field_schema.ts";
import type { Instruction } from "../../dsl/controller/instruction_schema.ts";
import { hex } from "../../dsl/figures.ts";
import { listCatalog } from "../../dsl/list_catalog.ts";
import { loadSpec } from "../../dsl/load_spec.ts";
import type { SpecFiles, SpecKind } from "../../dsl/spec_files.ts";
import moduleSchema from "../../schemas/module.schema.json" with { type: "json" };
import { RULES } from "../../simulator/monitor/rule_names.ts";
import type { Schema, Vocabulary } from "../data.ts";
import { catalogValue } from "./catalog_value.ts";

/** All that the editor can offer: the module's JSON Schema, and what the catalog adds to it. */
export function vocabularyOf(files: SpecFiles): Vocabulary {
  const modules = catalogValue(listCatalog(files), files);
  const idsOf = (kind: SpecKind): string[] => [...files.catalog(kind).keys()];
  const instructions = idsOf("controller").map((id) => {
    const controller = catalogValue(loadSpec("controller", controllerSchema, id, files), files);
    const entries = Object.entries(controller.value.instructions);
    return [id, Object.fromEntries(entries.map(([name, each]) => [name, operandsOf(each)]))];
  });
  const catalog: Schema = {
    properties: {
      extends: { anyOf: modules.map(({ id, description }) => ({ const: id, description })) },
      controller: { enum: idsOf("controller") },
      datasheet: { enum: [...idsOf("datasheet"), "none"] },
      rom: { enum: idsOf("rom") },
      waivers: { items: { properties: { rule: { enum: Object.keys(RULES) } } } },
    },
  };
  const { definitions } = moduleSchema;
  return {
    schema: { allOf: [moduleSchema as Schema, catalog], definitions } as Schema,
    controllers: Object.fromEntries(modules.map(({ id, controller }) => [id, controller])),
    instructions: Object.fromEntries(instructions),
  };
}

/** An instruction takes a map of its fields, or the bare value of its only one. */
function operandsOf({ code, fields }: Instruction): Schema {
  const properties = Object.entries(fields).map(([name, field]): [string, Schema] => {
    return [name, { enum: choicesOf(field), description: field.symbol }];
  });
  return {
    description: `The controller's instruction ${hex(code)}.`,
    properties: Object.fromEntries(properties),
    enum: properties.length === 1 ? properties[0]![1].enum : undefined,
  };
}
