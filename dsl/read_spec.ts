import { type Diagnostic, diagnostic, failure, type Result, resultOf } from "./diagnostic.ts";
import { inherit } from "./inherit.ts";
import { FORMAT, LIMITS } from "./limits.ts";
import { type Location, locationFinder } from "./location.ts";
import type { SpecFiles, SpecKind } from "./spec_files.ts";
import { buildTree } from "./yaml/build_tree.ts";
import { parseYaml } from "./yaml/parse_yaml.ts";
import { readTextFile, resolvePath } from "./yaml/read_text_file.ts";
import { locate, type MapNode, shapeOf, type SourceNode, textAt } from "./yaml/source_tree.ts";

/** Keys that speak of one file, so that an heir would be wrong to show them. */
const NOT_INHERITED = ["id", "description", "aliases", "extends"];

/** A tree that is whole enough to check, and the mistakes already found in it. */
export interface SpecTree {
  tree: MapNode;
  /** The files that it comes from, each before the one that it extends. */
  chain: string[];
  diagnostics: Diagnostic[];
}

/** Gives the ids that a name may stand for, when it is no id itself. */
type LookUp = (kind: SpecKind, name: string, files: SpecFiles) => string[];

/** Reads the spec that an id or a path names, merged over all that it extends. */
export function readSpec(
  kind: SpecKind,
  reference: string,
  files: SpecFiles,
  from?: Location,
  lookUp?: LookUp,
): Result<SpecTree> {
  const layers: MapNode[] = [];
  let diagnostics: Diagnostic[] = [];
  for (let next: string | undefined = reference; next !== undefined;) {
    const path = findSpec(kind, next, files, from, lookUp);
    const layer: Result<Layer> = path.ok ? readLayer(path.value, layers, files, from) : path;
    if (!layer.ok) return failure([...diagnostics, ...layer.diagnostics]);
    const { tree } = layer.value;
    diagnostics = [...diagnostics, ...layer.value.diagnostics];
    next = textAt(tree, ["extends"]);
    from = locate(tree, ["extends"]);
    if (next === undefined && tree.entries.has("extends")) {
      return failure([...diagnostics, ...badExtends(tree.entries.get("extends")!.node)]);
    }
    if (layers.length > 0) { for (const key of NOT_INHERITED) tree.entries.delete(key); }
    layers.push(tree);
  }
  const tree = layers.reduceRight<SourceNode | undefined>(inherit, undefined);
  const chain = layers.map((layer) => layer.location.file);
  return resultOf({ tree: tree as MapNode, chain, diagnostics });
}

type Layer = Omit<SpecTree, "chain">;

/** Whether a reference to a spec is surely a path, and not a catalog id. */
export function isPath(reference: string): boolean {
  return /[\\/]|\.(ya?ml|json)$/i.test(reference);
}

function findSpec(
  kind: SpecKind,
  reference: string,
  files: SpecFiles,
  from: Location | undefined,
  lookUp: LookUp | undefined,
): Result<string> {
  const path = from === undefined ? reference : resolvePath(reference, files, from);
  if (isPath(reference)) return resultOf(path);
  const catalog = files.catalog(kind);
  const listed = catalog.get(reference.toLowerCase());
  if (listed !== undefined) return resultOf(listed);
  if (files.read(path) !== undefined) return resultOf(path);
  const choices = [...catalog.keys()];
  const matches = lookUp?.(kind, reference, files);
  return failure([diagnostic("unknown-id", from, { kind, id: reference, choices, matches })]);
}

/** Reads one file of a chain, below its `heirs`. */
function readLayer(
  path: string,
  heirs: MapNode[],
  files: SpecFiles,
  from: Location | undefined,
): Result<Layer> {
  const chain = heirs.map((heir) => heir.location.file);
  if (chain.includes(path)) {
    const circle = [...chain.slice(chain.indexOf(path)), path];
    return failure([diagnostic("extends-cycle", from, { files: circle })]);
  }
  if (chain.length > LIMITS.extendsDepth) {
    return failure([diagnostic("extends-too-deep", from, {})]);
  }
  const text = readTextFile(path, LIMITS.specBytes, files, from);
  if (!text.ok) return text;
  const at = locationFinder(path, text.value);
  const document = parseYaml(text.value, at);
  if (!document.ok) return document;
  const { contents } = document.value;
  if (contents === null) return failure([diagnostic("not-a-spec", at(0, 0), { found: "nothing" })]);
  const { tree, diagnostics } = buildTree(contents, text.value, at);
  if (tree.kind === "invalid") return failure(diagnostics);
  if (tree.kind !== "map") {
    return failure([diagnostic("not-a-spec", tree.location, { found: shapeOf(tree) })]);
  }
  const format = textAt(tree, ["format"]);
  const formatLocation = locate(tree, ["format"]);
  // Nothing else in a later format can be judged by this release's rules.
  if (format !== undefined && Number(format) > FORMAT) {
    return failure([diagnostic("later-format", formatLocation, { format })]);
  }
  if (Number(format) !== FORMAT) {
    diagnostics.push(diagnostic("bad-format", formatLocation, { found: format }));
  }
  tree.entries.set("format", {
    key: formatLocation,
    node: { kind: "scalar", location: formatLocation, text: String(FORMAT) },
  });
  // Keys that start with `x-` only hold anchors.
  for (const key of tree.entries.keys()) if (key.startsWith("x-")) tree.entries.delete(key);
  return resultOf({ tree, diagnostics: [...text.warnings, ...diagnostics] });
}

function badExtends(node: SourceNode): Diagnostic[] {
  if (node.kind === "invalid") return [];
  const parameters = { expected: "one id or path", found: shapeOf(node) };
  return [diagnostic("wrong-shape", node.location, parameters)];
}
