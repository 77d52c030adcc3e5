import { strToU8, type Zippable, zipSync } from "fflate";
import type { GeneratedFile } from "../../target.ts";

const DOS_FOLDER_ATTRIBUTE = 0x10;

/** A ZIP file with `files` in one top folder. The same files always give the same bytes. */
export function zipFolder(folder: string, files: GeneratedFile[]): Uint8Array {
  const entries: Zippable = {};
  for (const file of files) {
    const path = `${folder}/${file.path}`;
    for (const { index } of path.matchAll(/\//g)) {
      entries[path.slice(0, index + 1)] = [
        new Uint8Array(),
        { attrs: DOS_FOLDER_ATTRIBUTE, level: 0 },
      ];
    }
    entries[path] = typeof file.content === "string" ? strToU8(file.content) : file.content;
  }
  // ZIP stores local time, so the date is given in local time too.
  return zipSync(entries, { mtime: new Date(2020, 0, 15, 12) });
}
