import { LIMITS } from "../../dsl/limits.ts";
import { memoryFiles, type SpecFiles } from "../../dsl/spec_files.ts";
import { fetchData } from "../data.ts";

const catalog = await fetchData("specs");

/** The catalog, and the visitor's files by name. One byte past the limit shows that it is passed. */
export async function specFilesOf(files: File[]): Promise<SpecFiles> {
  const entries = await Promise.all(files.map(async (file) => {
    return [file.name, new Uint8Array(await file.slice(0, LIMITS.assetBytes + 1).arrayBuffer())];
  }));
  return memoryFiles({ ...Object.fromEntries(entries), ...catalog });
}
