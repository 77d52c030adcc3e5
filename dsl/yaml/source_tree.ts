/** A spec as it was written: text, lists and maps, each with its place in a file. */
import type { Location, Path } from "../location.ts";

/** A map's value, and where its key stands. */
export interface Entry {
  key: Location;
  node: SourceNode;
}

/** A map whose entries may come from several files. */
export interface MapNode {
  kind: "map";
  location: Location;
  entries: Map<string, Entry>;
}

/** `removal` is a written `null`. `invalid` is a value whose mistake is already reported. */
export type SourceNode =
  | MapNode
  | { kind: "list"; location: Location; items: SourceNode[] }
  | { kind: "scalar"; location: Location; text: string }
  | { kind: "empty"; location: Location; comment: boolean }
  | { kind: "removal" | "invalid"; location: Location };

/** Follows `path` as far as it exists. `found` tells whether that was the whole way. */
export function descend(root: SourceNode, path: Path): Entry & { found: boolean } {
  let entry: Entry = { key: root.location, node: root };
  for (const part of path) {
    const next = childOf(entry.node, part);
    if (next === undefined) return { ...entry, found: false };
    entry = next;
  }
  return { ...entry, found: true };
}

function childOf(node: SourceNode, part: string | number): Entry | undefined {
  if (node.kind === "map") return node.entries.get(String(part));
  const item = node.kind === "list" ? node.items[Number(part)] : undefined;
  return item && { key: item.location, node: item };
}

/** Where a scalar stands, or the key of a list or map. A missing value gives its parent. */
export function locate(root: SourceNode, path: Path): Location {
  const { key, node } = descend(root, path);
  return node.kind === "scalar" ? node.location : key;
}

/** The tree as plain strings, arrays and objects. */
export function plainValue(node: SourceNode): unknown {
  if (node.kind === "scalar") return node.text;
  if (node.kind === "list") return node.items.map(plainValue);
  if (node.kind !== "map") return null;
  return Object.fromEntries([...node.entries].map(([key, { node }]) => [key, plainValue(node)]));
}

/** Lays `own` over `inherited`. Maps merge unless their `kind` differs; all else replaces. */
export function merge(inherited: SourceNode | undefined, own: SourceNode): SourceNode {
  if (own.kind !== "map") return own;
  const merges = inherited?.kind === "map" && !kindsDiffer(inherited, own);
  const entries = new Map(merges ? inherited.entries : []);
  for (const [name, { key, node }] of own.entries) {
    // A source has one standing, so it cannot take another's as well.
    const before = name === "source" ? undefined : entries.get(name)?.node;
    if (node.kind === "removal") entries.delete(name);
    else entries.set(name, { key, node: merge(before, node) });
  }
  return { ...own, entries };
}

function kindsDiffer(inherited: MapNode, own: MapNode): boolean {
  const before = textAt(inherited, ["kind"]);
  const after = textAt(own, ["kind"]);
  return before !== undefined && after !== undefined &&
    before.toLowerCase() !== after.toLowerCase();
}

/** The text of the scalar at `path`, if there is one. */
export function textAt(root: SourceNode, path: Path): string | undefined {
  const { node, found } = descend(root, path);
  return found && node.kind === "scalar" ? node.text : undefined;
}

/** A node's shape in words, for messages. */
export function shapeOf(node: SourceNode): string {
  if (node.kind === "scalar") return "a single value";
  return node.kind === "map" || node.kind === "list" ? `a ${node.kind}` : "nothing";
}
