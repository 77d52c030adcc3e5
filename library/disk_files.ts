import { closeSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, isAbsolute, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { LIMITS } from "../dsl/limits.ts";
import type { SpecFiles, SpecKind } from "../dsl/spec_files.ts";

/** The package's top folder, which is one level up both from here and from the bundle. */
export const HOME: string = fileURLToPath(new URL("../", import.meta.url));

/** `require` and not `import`, as `simulate` compiles a spec without waiting. */
export function loadPackage(name: string): unknown {
  return createRequire(import.meta.url)(name);
}

/** The catalog and the user's own files. Relative paths start at `folder`. */
export function diskFiles(folder: string = "."): SpecFiles {
  return {
    read: (path) => readBounded(resolve(folder, path)),
    catalog(kind: SpecKind): Map<string, string> {
      const shelf = join(HOME, "specs", `${kind}s`);
      const names = readdirSync(shelf).filter((name) => name.endsWith(".yaml"));
      const ids = names.map((name) => basename(name, ".yaml")).sort();
      return new Map(ids.map((id) => [id, shortPath(folder, join(shelf, `${id}.yaml`))]));
    },
    resolve: (from, path) => isAbsolute(path) ? path : join(dirname(from), path),
    loadPackage,
  };
}

function shortPath(folder: string, path: string): string {
  const inside = relative(folder, path);
  return inside.startsWith("..") ? path : inside;
}

/** Reads one byte past the largest limit at most, and no device or pipe, which may never end. */
function readBounded(path: string): Uint8Array | undefined {
  let descriptor: number | undefined;
  try {
    const status = statSync(path);
    if (!status.isFile()) return undefined;
    const bytes = new Uint8Array(Math.min(status.size, LIMITS.assetBytes + 1));
    descriptor = openSync(path, "r");
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, 0));
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
