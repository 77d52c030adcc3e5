import { Document, isPair, isScalar, visit } from "yaml";
import { type Result, resultOf } from "./diagnostic.ts";
import { dropUnfitPinout } from "./module/drop_unfit_pinout.ts";
import { rebasePaths } from "./module/rebase_paths.ts";
import { readSpec } from "./read_spec.ts";
import type { SpecFiles } from "./spec_files.ts";
import { plainValue } from "./yaml/source_tree.ts";

const LINE_WIDTH = 100;

/** A module spec as one file, with `extends` and anchors resolved and values spelled as written. */
export function resolvedYaml(reference: string, files: SpecFiles): Result<string> {
  const read = readSpec("module", reference, files);
  if (!read.ok) return read;
  dropUnfitPinout(read.value);
  rebasePaths(read.value, files);
  const { tree, diagnostics } = read.value;
  const written = plainValue(tree) as Record<string, unknown>;
  const { format, id, description, extends: _, ...rest } = written;
  const document = new Document({ format, id, description, ...rest }, {
    schema: "failsafe",
    customTags: ["null"],
  });
  visit(document, {
    Collection(_, node, ancestors) {
      // A top-level key's value has three ancestors: the document, its map and the pair.
      const isLeaf = node.items.every((item) => isScalar(isPair(item) ? item.value : item));
      node.flow = isLeaf && ancestors.length > 3;
    },
  });
  return resultOf(document.toString({ lineWidth: LINE_WIDTH }), diagnostics);
}
