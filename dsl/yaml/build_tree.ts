import {
  type Alias,
  isAlias,
  isMap,
  isScalar,
  type ParsedNode,
  type Scalar,
  type YAMLMap,
} from "yaml";
import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import { quote } from "../diagnostics/wording.ts";
import { LIMITS } from "../limits.ts";
import type { Location, LocationFinder } from "../location.ts";
import type { Entry, SourceNode } from "./source_tree.ts";

/** A long text counts as several values, so that aliases cannot multiply it without bound. */
const CHARACTERS_PER_VALUE = 64;
const HARMLESS_TAG = /^tag:yaml\.org,2002:(str|map|seq)$/;

interface Walk {
  text: string;
  at: LocationFinder;
  /** Each anchored value so far, with the values and levels that an alias of it adds. */
  anchors: Map<string, { node: SourceNode; values: number; levels: number }>;
  values: number;
  deepest: number;
  diagnostics: Diagnostic[];
}

/** Resolves anchors and merge keys. A value with a mistake becomes an `invalid` node. */
export function buildTree(
  contents: ParsedNode,
  text: string,
  at: LocationFinder,
): { tree: SourceNode; diagnostics: Diagnostic[] } {
  const walk: Walk = { text, at, anchors: new Map(), values: 0, deepest: 0, diagnostics: [] };
  const tree = convert(contents, 0, walk);
  const { diagnostics } = walk;
  if (walk.values <= LIMITS.values) return { tree, diagnostics };
  return { tree: { kind: "invalid", location: tree.location }, diagnostics };
}

function convert(source: ParsedNode, depth: number, walk: Walk): SourceNode {
  const location = walk.at(source.range[0], source.range[1]);
  if (walk.values > LIMITS.values) return { kind: "invalid", location };
  if (depth > LIMITS.nesting) return refuse(diagnostic("too-deep", location, {}), walk);
  const before = { values: walk.values, deepest: walk.deepest };
  walk.deepest = depth;
  const node = convertContent(source, location, depth, walk);
  if (source.anchor !== undefined) {
    const values = walk.values - before.values;
    walk.anchors.set(source.anchor, { node, values, levels: walk.deepest - depth });
  }
  walk.deepest = Math.max(walk.deepest, before.deepest);
  return node;
}

function convertContent(
  source: ParsedNode,
  location: Location,
  depth: number,
  walk: Walk,
): SourceNode {
  if (isAlias(source)) return convertAlias(source, location, depth, walk);
  count(
    isScalar(source) ? Math.ceil(source.source.length / CHARACTERS_PER_VALUE) : 1,
    location,
    walk,
  );
  if (source.tag !== undefined && !HARMLESS_TAG.test(source.tag)) {
    const text = source.tag.replace("tag:yaml.org,2002:", "!!");
    return refuse(diagnostic("retyped-value", location, { text, reading: "a type tag" }), walk);
  }
  if (isScalar(source)) return convertScalar(source, location, walk);
  if (isMap(source)) return convertMap(source, location, depth, walk);
  const items = source.items.map((item) => convert(item, depth + 1, walk));
  return { kind: "list", location, items };
}

function convertAlias(alias: Alias, location: Location, depth: number, walk: Walk): SourceNode {
  const anchor = walk.anchors.get(alias.source);
  if (anchor === undefined) {
    const cause = `no anchor ${quote(`&${alias.source}`)} is complete before this alias`;
    const remedy = "define the anchor higher up in this file, or use quotes if this is text";
    return refuse(diagnostic("yaml-syntax", location, { cause, remedy }), walk);
  }
  if (depth + anchor.levels > LIMITS.nesting) {
    return refuse(diagnostic("too-deep", location, {}), walk);
  }
  walk.deepest = depth + anchor.levels;
  count(anchor.values, location, walk);
  return anchor.node;
}

function convertScalar(scalar: Scalar.Parsed, location: Location, walk: Walk): SourceNode {
  const text = scalar.source;
  if (scalar.type !== "PLAIN" || scalar.tag !== undefined) {
    return { kind: "scalar", location, text };
  }
  if (text === "") {
    return { kind: "empty", location, comment: /^#\S/.test(restOfLine(scalar, walk)) };
  }
  if (text === "null") return { kind: "removal", location };
  if (/^(~|Null|NULL)$/.test(text)) {
    return refuse(diagnostic("retyped-value", location, { text, reading: "no value" }), walk);
  }
  return { kind: "scalar", location, text };
}

function restOfLine(scalar: Scalar.Parsed, walk: Walk): string {
  return walk.text.slice(scalar.range[1], scalar.range[2]).trimStart();
}

function convertMap(
  map: YAMLMap.Parsed,
  location: Location,
  depth: number,
  walk: Walk,
): SourceNode {
  const own = new Map<string, Entry>();
  const merged = new Map<string, Entry>();
  for (const pair of map.items) {
    const name = convert(pair.key, depth + 1, walk);
    const key = name.location;
    if (name.kind === "invalid") return name;
    if (name.kind !== "scalar" || pair.value === null) {
      const cause = "this is not a key with a value";
      const remedy = "write `key: value` with a space after the colon, " +
        "and put text that holds a comma or is punctuation in quotes";
      return refuse(diagnostic("yaml-syntax", key, { cause, remedy }), walk);
    }
    const node = convert(pair.value, depth + 1, walk);
    const first = own.get(name.text)?.key;
    if (name.text === "<<") mergeInto(merged, node, walk);
    else if (name.text === "__proto__") {
      walk.diagnostics.push(diagnostic("reserved-key", key, { key: name.text }));
    } else if (first !== undefined) {
      walk.diagnostics.push(diagnostic("duplicate-key", key, { key: name.text, line: first.line }));
    } else own.set(name.text, { key, node });
  }
  return { kind: "map", location, entries: new Map([...merged, ...own]) };
}

/** As YAML defines `<<`: of several maps, the earlier wins. */
function mergeInto(merged: Map<string, Entry>, value: SourceNode, walk: Walk): void {
  for (const source of value.kind === "list" ? value.items : [value]) {
    if (source.kind === "map") {
      for (const [name, entry] of source.entries) if (!merged.has(name)) merged.set(name, entry);
    } else if (source.kind !== "invalid") {
      const parameters = { cause: "`<<` merges maps only", remedy: "write `<<: *anchor`" };
      walk.diagnostics.push(diagnostic("yaml-syntax", source.location, parameters));
    }
  }
}

function count(values: number, location: Location, walk: Walk): void {
  walk.values += Math.max(1, values);
  if (walk.values <= LIMITS.values) return;
  walk.diagnostics.push(diagnostic("too-many-values", location, {}));
}

function refuse(mistake: Diagnostic, walk: Walk): SourceNode {
  walk.diagnostics.push(mistake);
  return { kind: "invalid", location: mistake.location! };
}
