import type { Schema, Vocabulary } from "../data.ts";
import { type Place, placeAt } from "./place_at.ts";

/** A word to offer, in the form that CodeMirror takes. */
export interface Suggestion {
  label: string;
  /** What is inserted, if that is more than the word. */
  apply?: string;
  info?: string;
}

/** The keys or values that can stand at `offset`, and where the word that they replace starts. */
export function suggestionsAt(
  text: string,
  offset: number,
  vocabulary: Vocabulary,
): { from: number; options: Suggestion[] } | undefined {
  const place = placeAt(text, offset);
  if (place === undefined) return undefined;
  const schemas = schemasAt(place, schemaFor(place, vocabulary));
  const hasColon = /^[\w-]*:/.test(text.slice(offset));
  const all = place.role === "value" ? schemas.flatMap(valuesOf) : keysOf(schemas, place, hasColon);
  const options = all.filter(({ label }, index) => {
    return all.findIndex((other) => other.label === label) === index;
  });
  return { from: place.from, options };
}

/** The module's schema, with the instructions of this spec's controller among the steps. */
function schemaFor({ document }: Place, { schema, controllers, instructions }: Vocabulary): Schema {
  const idAt = (key: string): string => String(document.get(key)).toLowerCase();
  const controller = document.has("controller") ? idAt("controller") : controllers[idAt("extends")];
  const own = { items: { properties: instructions[controller ?? ""] } };
  const steps = { allOf: [own, schema.definitions?.steps ?? {}] };
  return { ...schema, definitions: { ...schema.definitions, steps } };
}

function schemasAt({ document, path }: Place, root: Schema): Schema[] {
  let schemas = alternativesOf(root, root);
  path.forEach((key, depth) => {
    const children = schemas.flatMap((schema) => childOf(schema, key) ?? []);
    schemas = children.flatMap((child) => alternativesOf(child, root));
    // A bus has the keys of its kind, once it has one.
    const kind = document.getIn([...path.slice(0, depth + 1), "kind"]);
    const ofKind = schemas.filter(({ properties }) => kind && properties?.kind?.const === kind);
    if (ofKind.length > 0) schemas = ofKind;
  });
  return schemas;
}

function childOf(schema: Schema, key: string | number): Schema | undefined {
  if (typeof key === "number") return schema.items;
  const { properties, additionalProperties: other } = schema;
  if (properties) return Object.hasOwn(properties, key) ? properties[key] : undefined;
  return typeof other === "object" ? other : undefined;
}

function alternativesOf(schema: Schema, root: Schema): Schema[] {
  const target = schema.$ref && root.definitions?.[schema.$ref.split("/").at(-1)!];
  const parts = [...target ? [target] : [], ...schema.allOf ?? [], ...schema.anyOf ?? []];
  return [schema, ...parts.flatMap((part) => alternativesOf(part, root))];
}

function keysOf(schemas: Schema[], { document, path }: Place, hasColon: boolean): Suggestion[] {
  const entries = schemas.flatMap(({ properties }) => Object.entries(properties ?? {}));
  return entries.filter(([key]) => !document.hasIn([...path, key])).map(([label, schema]) => {
    const isBareInstruction = schema.properties && Object.keys(schema.properties).length === 0;
    const apply = hasColon || isBareInstruction ? label : `${label}: `;
    return { label, apply, info: schema.description };
  });
}

function valuesOf(schema: Schema): Suggestion[] {
  if (schema.const !== undefined) {
    return [{ label: String(schema.const), info: schema.description }];
  }
  const types = [schema.type].flat();
  // A type that admits numbers too is that of any scalar.
  const flags = types.includes("boolean") && !types.includes("number") ? [true, false] : [];
  return [...schema.enum ?? [], ...flags, schema.default]
    .filter((value) => value !== undefined && typeof value !== "object")
    .map((value) => {
      const label = String(value);
      return { label, apply: /^\w/.test(label) ? undefined : JSON.stringify(label) };
    });
}
