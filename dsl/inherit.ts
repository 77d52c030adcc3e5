import { descend, type MapNode, merge, type SourceNode, textAt } from "./yaml/source_tree.ts";

/**
 * Lays a file over what it extends. Its `amend` adds to the inherited one, less the changes to
 * lists that the file writes anew. Changes that were made for another controller are all left out.
 */
export function inherit(base: SourceNode | undefined, own: MapNode): SourceNode {
  const merged = merge(base, own) as MapNode;
  const inherited = base && itemsOf(base);
  const entry = merged.entries.get("amend");
  if (entry?.node.kind !== "list" || inherited === undefined) return merged;
  const isSameChip = textAt(merged, ["controller"])?.toLowerCase() ===
    textAt(base!, ["controller"])?.toLowerCase();
  const kept = inherited.filter((item) => {
    const name = textAt(item, ["in"]) ?? "init";
    const isInit = name === "init" && own.entries.has("init");
    return isSameChip && !isInit && !descend(own, ["sequences", name]).found;
  });
  const items = [...kept, ...itemsOf(own) ?? []];
  merged.entries.set("amend", { ...entry, node: { ...entry.node, items } });
  return merged;
}

function itemsOf(file: SourceNode): SourceNode[] | undefined {
  const { node, found } = descend(file, ["amend"]);
  return found && node.kind === "list" ? node.items : undefined;
}
