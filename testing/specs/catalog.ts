import { memoryFiles, type SpecFiles } from "../../dsl/spec_files.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { ROOT } from "../host/root.ts";

/** The modules whose vendors' datasheets the catalog holds. */
export const VENDOR_MODULES = [
  "amc0802b-i2c",
  "amc2002c-i2c",
  "cfah1602b-tmc-jp",
  "cog-t180mlh-02",
  "mc20805a6w-bnmlws",
];

/** The catalog at paths such as `specs/modules/x.yaml`. Files in `extra` add to it or hide its own. */
export function catalogFiles(extra: Record<string, string | Uint8Array> = {}): SpecFiles {
  const disk = diskFiles(ROOT);
  const memory = memoryFiles(extra);
  return {
    read: (path) => memory.read(path) ?? disk.read(path),
    catalog: (kind) => new Map([...disk.catalog(kind), ...memory.catalog(kind)]),
    resolve: memory.resolve,
    loadPackage: disk.loadPackage,
  };
}

/** The id of every module in the catalog. */
export function catalogIds(): string[] {
  return [...catalogFiles().catalog("module").keys()];
}
