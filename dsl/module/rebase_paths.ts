import type { Path } from "../location.ts";
import { isPath, type SpecTree } from "../read_spec.ts";
import type { SpecFiles } from "../spec_files.ts";
import { resolvePath } from "../yaml/read_text_file.ts";
import { descend } from "../yaml/source_tree.ts";

/** Makes each inherited path start at the spec's own folder, as if the spec itself held it. */
export function rebasePaths({ tree, chain: [own = ""] }: SpecTree, files: SpecFiles): void {
  const filesIn = (key: string): Path[] => {
    const { node, found } = descend(tree, [key]);
    const names = found && node.kind === "map" ? [...node.entries.keys()] : [];
    return names.map((name) => [key, name, "file"]);
  };
  const specs = [["controller"], ["rom"], ["datasheet"]];
  for (const path of [...specs, ["font", "file"], ...filesIn("fonts"), ...filesIn("images")]) {
    const { node, found } = descend(tree, path);
    if (!found || node.kind !== "scalar" || node.location.file === own) continue;
    if (path.length === 1 && !isPath(node.text)) continue;
    node.text = relativeTo(files.resolve(own, "."), resolvePath(node.text, files, node.location));
  }
}

function relativeTo(folder: string, path: string): string {
  const partsOf = (text: string): string[] =>
    text.split(/[\\/]/).filter((part) => part !== "." && part !== "");
  const isAbsolute = (text: string): boolean => /^([a-z]:)?[\\/]/i.test(text);
  const [from, to] = [partsOf(folder), partsOf(path)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  if (isAbsolute(path) && (shared === 0 || !isAbsolute(folder))) return path;
  const ups = from.slice(shared).map(() => "..");
  return [...ups.length > 0 ? ups : ["."], ...to.slice(shared)].join("/");
}
