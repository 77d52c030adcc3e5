import { type Diagnostic, diagnostic } from "../diagnostic.ts";
import type { Path } from "../location.ts";
import { descend, type SourceNode } from "../yaml/source_tree.ts";

const RAW_KEYS = ["command", "data", "register", "value"];

/** Warns of raw steps such as `command: 38`, which are valid but were most likely meant as hex. */
export function checkCodes(tree: SourceNode): Diagnostic[] {
  const lists = [...nodesAt(tree, ["init"]), ...nodesAt(tree, ["sequences"]).flatMap(childrenOf)];
  const changes = nodesAt(tree, ["amend"]).flatMap(childrenOf);
  lists.push(...changes.flatMap((change) => nodesAt(change, ["add"])));
  return [...lists.flatMap(childrenOf), ...changes.flatMap((change) => nodesAt(change, ["to"]))]
    .flatMap((step) => RAW_KEYS.flatMap((key) => nodesAt(step, [key])))
    .flatMap((value) => value.kind === "list" ? value.items : [value])
    .flatMap((value) =>
      value.kind === "scalar" && /^[1-9]\d{1,3}$/.test(value.text)
        ? [diagnostic("decimal-code", value.location, { text: value.text })]
        : []
    );
}

function nodesAt(root: SourceNode, path: Path): SourceNode[] {
  const { node, found } = descend(root, path);
  return found ? [node] : [];
}

function childrenOf(node: SourceNode): SourceNode[] {
  if (node.kind === "map") return [...node.entries.values()].map((entry) => entry.node);
  return node.kind === "list" ? node.items : [];
}
