import type { z } from "zod";
import { diagnosticsOf, failure, type Result, resultOf } from "./diagnostic.ts";
import { idsNamed } from "./list_catalog.ts";
import type { Location, Path } from "./location.ts";
import { readSpec } from "./read_spec.ts";
import type { SpecFiles, SpecKind } from "./spec_files.ts";
import { checkTree } from "./yaml/check_tree.ts";
import { descend, locate, type SourceNode } from "./yaml/source_tree.ts";

/** Finds the parts of a spec in the files that hold them. */
export interface Locator {
  /** Where a scalar stands, or the key of a list or map. A missing value gives its parent. */
  locate(path: Path): Location;
  /** Where the last key of `path` stands. */
  locateKey(path: Path): Location;
  /** Whether the spec gives a value itself, rather than inherits it or leaves it out. */
  isOwn(path: Path): boolean;
}

/** A checked spec. */
export interface Loaded<T> extends Locator {
  value: T;
}

/** Loads the spec that an id or a path names. `from` is the value in another spec that names it. */
export function loadSpec<T>(
  kind: SpecKind,
  schema: z.ZodType<T>,
  reference: string,
  files: SpecFiles,
  from?: Location,
): Result<Loaded<T>> {
  const read = readSpec(kind, reference, files, from, idsNamed);
  if (!read.ok) return read;
  const { tree } = read.value;
  const checked = checkTree(schema, tree);
  const diagnostics = [...read.value.diagnostics, ...diagnosticsOf(checked)];
  if (!checked.ok) return failure(diagnostics);
  return resultOf({ value: checked.value, ...locatorOf(tree) }, diagnostics);
}

/** Finds values in `tree`. */
export function locatorOf(tree: SourceNode): Locator {
  return {
    locate: (path) => locate(tree, path),
    locateKey: (path) => descend(tree, path).key,
    isOwn(path): boolean {
      const { found, key } = descend(tree, path);
      return found && key.file === locate(tree, ["format"]).file;
    },
  };
}
