/** The specs that `new` writes. Their comments are the descriptions in the module's schema. */
import { Document, isMap, isScalar, isSeq, parse, visit } from "yaml";
import type { z } from "zod";
import { busSchema } from "../../dsl/buses/bus_schema.ts";
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import { FAMILIES } from "../../dsl/families.ts";
import { FORMAT } from "../../dsl/limits.ts";
import { listCatalog } from "../../dsl/list_catalog.ts";
import type { Module } from "../../dsl/load_module.ts";
import { geometrySchema } from "../../dsl/module/geometry.ts";
import { moduleSchema } from "../../dsl/module/module_schema.ts";
import { resolvedYaml } from "../../dsl/resolved_yaml.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { accept } from "../terminal/terminal.ts";

type Key = keyof typeof moduleSchema.shape;
type Keys = Partial<Record<Key, unknown>>;

/** The new spec's id, and how it names its base and the JSON Schema for editors. */
interface Head {
  id: string;
  reference: string;
  schema: string;
}

const YAML_OPTIONS = { schema: "failsafe", customTags: ["null" as const] };
const HINT = "# Remove the `# ` before a key, and before the lines below it that you change.";
const MOUNTING = ["column_offset", "row_offset", "color_order", "inverted", "mirror_x", "mirror_y"];
const PINOUT = { 1: "VSS", 2: "VDD" };
const EXAMPLES: Record<Controller["family"], Keys> = {
  character: {
    timing: { margin: "40%" },
    features: { shadow: "true", unicode: "true" },
    glyphs: { bell: { character: "🔔", rows: ["4", "14", "14", "14", "31", "0", "4", "0"] } },
  },
  color: { font: { characters: "0123456789.-°C ?" } },
  epaper: { features: { band_rows: "16" }, font: { characters: "0123456789.-°C ?" } },
  grey: { font: { characters: "0123456789.-°C ?" } },
  monochrome: { font: { characters: "0123456789.-°C ?" } },
};

/** A spec that extends `module`, with the values that people change most as comments. */
export function specFromModule(head: Head, module: Module, base: string, files: SpecFiles): string {
  const { supply, geometry: written, bus, timing } = keysOf(base, files);
  const geometry = { ...written as object, ...mountingOf(module) };
  const examples = EXAMPLES[module.geometry.family];
  const inherited = { supply, geometry, bus, ...examples, timing: timing ?? examples.timing };
  return [
    schemaLine(head),
    `# A display like ${module.id}. What is not set here is inherited; \`show\` prints the whole.\n` +
    spell({ format: String(FORMAT), id: head.id, extends: head.reference }),
    HINT,
    ...sections(inherited, "# "),
  ].join("\n\n") + "\n";
}

/** A whole spec for a controller. Its values start as those of a catalog module, if there is one. */
export function specForController(head: Head, controller: Controller, files: SpecFiles): string {
  const fitting = accept(listCatalog(files)).filter((item) => item.controller === head.reference);
  const generic = fitting.filter((item) => item.id.startsWith(head.reference));
  const sample = generic.find((item) => item.size === "16x2") ?? generic[0] ?? fitting[0];
  const keys = sample ? keysOf(sample.id, files) : plainKeys(controller);
  // The datasheet and the connector belong to the sample alone.
  const { format: _, id: _id, description: _text, datasheet: _facts, ...rest } = keys;
  const { aliases: _names, board: _board, pinout, ...shared } = rest;
  const examples = Object.entries(EXAMPLES[controller.family]).filter(([key]) => !(key in shared));
  const origin = sample ? `start as those of ${sample.id}` : "are only a start";
  return [
    schemaLine(head),
    `# A display with the ${controller.name}. The values ${origin}:\n` +
    "# check each against your module's datasheet before you apply power.\n" +
    spell({ format: String(FORMAT), id: head.id }),
    ...sections({ ...shared, controller: head.reference }, ""),
    HINT,
    ...sections({ pinout: pinout ?? PINOUT, ...Object.fromEntries(examples) }, "# "),
  ].join("\n\n") + "\n";
}

/** The keys that mend a shifted, mirrored or miscoloured picture, with the values that they have. */
function mountingOf({ geometry }: Module): Record<string, string> {
  const own = Object.entries(geometry).filter(([key]) => {
    return MOUNTING.includes(key) && FAMILIES[geometry.family].geometry.includes(key);
  });
  return Object.fromEntries(own.map(([key, value]) => [key, String(value)]));
}

function schemaLine({ schema }: Head): string {
  return `# yaml-language-server: $schema=${schema}`;
}

function keysOf(reference: string, files: SpecFiles): Keys {
  const yaml = resolvedYaml(reference, files);
  return parse(yaml.ok ? yaml.value : accept(yaml), YAML_OPTIONS);
}

/** The chip's whole memory, on its first bus. */
function plainKeys(controller: Controller): Keys {
  const { buses } = controller;
  const geometry = controller.family === "character"
    ? { columns: "16", rows: "2" }
    : { width: String(controller.memory.width), height: String(controller.memory.height) };
  let bus: Record<string, string> = { kind: "i8080", width: String(controller.unit) };
  if (buses.spi) bus = { kind: "spi", clock: "100 kHz" };
  if (buses.i2c) bus = { kind: "i2c", clock: "100 kHz" };
  if (buses.parallel) bus = { kind: "parallel", width: "4" };
  return { controller: "", geometry, bus, init: controller.sequences.init ? undefined : [] };
}

/** Each key below its description, with `prefix` before the lines of its value. */
function sections(keys: Keys, prefix: string): string[] {
  return Object.entries(keys).filter(([_, value]) => value !== undefined).map(([key, value]) => {
    const lines = spell({ [key]: value }, innerShape(key, value)).replace(/^/gm, prefix);
    return `## ${moduleSchema.shape[key as Key].description}\n${lines}`;
  });
}

function innerShape(key: string, value: unknown): Record<string, z.ZodType> {
  if (key === "geometry") return geometrySchema.shape;
  if (key === "timing" || key === "features") return moduleSchema.shape[key].unwrap().shape;
  if (key !== "bus") return {};
  return busSchema.out.options.find((option) => option.safeParse(value).success)?.shape ?? {};
}

function spell(keys: Keys, shape: Record<string, z.ZodType> = {}): string {
  const document = new Document(keys, YAML_OPTIONS);
  visit(document, {
    Pair(_, { key, value }, ancestors) {
      // A top-level pair has two ancestors, and a pair directly below it has four.
      if (ancestors.length === 2) return;
      if (isMap(value) || isSeq(value)) value.flow = true;
      const description = isScalar(key) && shape[String(key.value)]?.description;
      if (description && isScalar(value) && ancestors.length === 4) {
        value.comment = ` ${description}`;
      }
    },
  });
  return document.toString({ lineWidth: 100 }).trimEnd();
}
