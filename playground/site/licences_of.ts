import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

/** The part of `deno info --json` that tells of packages. */
interface Graph {
  modules: { npmPackage?: string }[];
  npmPackages: Record<string, { name: string; dependencies: string[]; localPath: string }>;
}

/** `lv_font_conv` holds a build of FreeType, whose licence asks for this credit. */
const FREETYPE = "Portions of this software are copyright © The FreeType Project " +
  "(www.freetype.org). All rights reserved.";

/** The licence of every package that some entry points can lead to, as one text. */
export function licencesOf(entries: string[]): string {
  const texts = new Map([["FreeType", FREETYPE]]);
  for (const entry of entries) {
    const output = execFileSync(process.execPath, ["info", "--json", entry], {
      encoding: "utf8",
      maxBuffer: Infinity,
    });
    const { modules, npmPackages }: Graph = JSON.parse(output);
    const ids = new Set(modules.flatMap((module) => module.npmPackage ?? []));
    for (const id of ids) {
      const { name, dependencies, localPath } = npmPackages[id]!;
      texts.set(name, licenceIn(localPath));
      for (const dependency of dependencies) ids.add(dependency);
    }
  }
  return [...texts.keys()].sort().map((name) => `== ${name} ==\n\n${texts.get(name)}\n`).join("\n");
}

function licenceIn(folder: string): string {
  const file = readdirSync(folder).sort().find((name) => /^licen[cs]e/i.test(name));
  if (file !== undefined) return readFileSync(join(folder, file), "utf8").trim();
  return `Licence: ${JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).license}`;
}
