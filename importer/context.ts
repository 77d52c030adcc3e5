import type { Diagnostic, Result } from "../dsl/diagnostic.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import { Refusal } from "./refusal.ts";

/** The formats of init tables. Their bytes look alike, so the user names one. */
export const DIALECTS = [
  "circuitpython",
  "adafruit-st77xx",
  "adafruit-ili9341",
  "panel-mipi-dbi",
] as const;

/** The name of a format. */
export type Dialect = (typeof DIALECTS)[number];

/** The buses that a spec for a bare controller may get, the usual one first. */
export const BUSES = ["spi", "i2c", "i8080"] as const;

/** Glass that no module spec describes yet. The table says how it is mounted. */
export interface BareGlass {
  controller: string;
  size: [width: number, height: number];
  offset?: [column: number, row: number];
  bus?: (typeof BUSES)[number];
}

/** What to import, and for what. */
export interface ImportOptions {
  dialect: Dialect;
  /** The path of the file that holds the table. */
  source: string;
  /** The tables to run, in order. A file with only one needs none. */
  tables?: string[];
  /** C: files to read first, for their macros. */
  headers?: string[];
  /** C: macros, as `NAME` or `NAME=VALUE`. */
  defines?: string[];
  dataAsCommands?: boolean;
  /** A module or a controller is a catalog id, or a path as the new spec is to write it. */
  display: { module: string } | BareGlass;
  /** Where the new spec is to stand. */
  path: string;
  id: string;
}

/** What every stage of an import works on. A stage adds its warnings, and throws its refusal. */
export interface ImportContext {
  options: ImportOptions;
  files: SpecFiles;
  warnings: Diagnostic[];
}

/** The value of a result, whose warnings are noted. Its errors end the import. */
export function accepted<T>({ warnings }: ImportContext, result: Result<T>): T {
  if (!result.ok) throw new Refusal(result.diagnostics);
  warnings.push(...result.warnings);
  return result.value;
}
