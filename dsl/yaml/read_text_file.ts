import { diagnostic, failure, type Result, resultOf } from "../diagnostic.ts";
import { type Location, locationFinder } from "../location.ts";
import type { SpecFiles } from "../spec_files.ts";
import { decodeText } from "./decode_text.ts";

/** Reads and decodes a file of at most `limit` bytes. `from` is the value that names it. */
export function readTextFile(
  path: string,
  limit: number,
  files: SpecFiles,
  from?: Location,
): Result<string> {
  const bytes = readBytes(path, limit, files, from);
  return bytes.ok ? decodeText(bytes.value, path) : bytes;
}

/** Reads a file of at most `limit` bytes. `from` is the value that names it. */
export function readBytes(
  path: string,
  limit: number,
  files: SpecFiles,
  from?: Location,
): Result<Uint8Array> {
  const bytes = files.read(path);
  if (bytes === undefined) return failure([diagnostic("file-not-found", from, { path })]);
  if (bytes.length <= limit) return resultOf(bytes);
  const location = from ?? locationFinder(path, "")(0, 0);
  return failure([diagnostic("file-too-large", location, { path, limit })]);
}

/** The path that a value names. A spec may come from Windows, so either slash separates folders. */
export function resolvePath(written: string, files: SpecFiles, from: Location): string {
  return files.resolve(from.file, written.replaceAll("\\", "/"));
}
