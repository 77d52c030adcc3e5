/** What `new` and `import` share: naming a spec's file, and writing it. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, parse, relative } from "node:path";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { id as idSchema } from "../../dsl/values/scalars.ts";
import { CommandError, problem, systemCodeOf, usageError } from "../command_error.ts";

/** The path of a spec that the user names with or without its extension. */
export function specPath(file: string): string {
  return /\.ya?ml$/i.test(file) ? file : `${file}.yaml`;
}

/** How a spec at `path` names the file `base`. */
export function referenceFrom(path: string, base: string): string {
  const way = relative(dirname(path), base).replaceAll("\\", "/");
  return isAbsolute(way) || way.includes("/") ? way : `./${way}`;
}

/** The id that a new spec gets from the name of its file. */
export function idOf(path: string): string {
  const plain = parse(path).name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const id = idSchema.safeParse(plain.match(/[a-z0-9]+/g)?.join("-"));
  if (id.success) return id.data;
  const help = "choose a short name of letters and digits, such as boiler-panel.yaml";
  throw usageError(`no id can be made from the name of ${quote(path)}`, help);
}

/** Writes a file unless something is in its place. `usage` is the command's, up to its FILE. */
export function writeNewFile(path: string, text: string, usage: string): void {
  mkdirSync(dirname(path), { recursive: true });
  try {
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    if (systemCodeOf(error) !== "EEXIST") throw error;
    const help = `name another file, as in \`${usage} other.yaml\``;
    throw new CommandError([problem("foreign-file", `\`${path}\` exists already`, help)]);
  }
}
