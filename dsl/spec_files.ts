/** The kinds of spec. The catalog holds those of each kind in `specs/<kind>s/`. */
export type SpecKind = "module" | "controller" | "datasheet" | "rom";

/** The files that specs can refer to. It keeps the loader free of any file system. */
export interface SpecFiles {
  /** A file's bytes, or nothing if it is missing or cannot be read. */
  read(path: string): Uint8Array | undefined;
  /** The paths of the catalog's specs, by id. */
  catalog(kind: SpecKind): Map<string, string>;
  /** The path that `relative` names when the file `from` holds it. */
  resolve(from: string, relative: string): string;
  /** Loads an npm package at once. Only a host that has this decodes outline fonts and images. */
  loadPackage?(name: string): unknown;
}

/** Files held in memory by path. Those at `specs/<kind>s/<id>.yaml` form the catalog. */
export function memoryFiles(contents: Record<string, string | Uint8Array>): SpecFiles {
  const files = new Map(Object.entries(contents));
  return {
    read(path: string): Uint8Array | undefined {
      const content = files.get(path);
      return typeof content === "string" ? new TextEncoder().encode(content) : content;
    },
    catalog(kind: SpecKind): Map<string, string> {
      const pattern = new RegExp(`^specs/${kind}s/([^/]+)\\.yaml$`);
      const catalog = new Map<string, string>();
      for (const path of [...files.keys()].sort()) {
        const id = pattern.exec(path)?.[1];
        if (id !== undefined) catalog.set(id, path);
      }
      return catalog;
    },
    resolve(from: string, relative: string): string {
      const parts = relative.startsWith("/") ? [] : from.split("/").slice(0, -1);
      for (const part of relative.split("/")) {
        if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
        else if (part !== ".") parts.push(part);
      }
      return parts.join("/");
    },
  };
}

/** The same files, with `text` at `path` whether or not a file is there. */
export function withFile(files: SpecFiles, path: string, text: string): SpecFiles {
  const bytes = new TextEncoder().encode(text);
  return { ...files, read: (other) => other === path ? bytes : files.read(other) };
}
