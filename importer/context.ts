import type { Facts } from "../dsl/datasheet/facts.ts";
import type { Diagnostic, Result } from "../dsl/diagnostic.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import type { BoardBus } from "../simulator/setup.ts";
import type { CapturedTraffic } from "../verify/capture/read_commands.ts";
import { Refusal } from "./refusal.ts";

/** The dialects that take a table as it is written, whatever the code around it does. */
export const LITERAL_DIALECTS = [
  "circuitpython",
  "adafruit-st77xx",
  "adafruit-ili9341",
  "panel-mipi-dbi",
] as const;

/** The forms of init code. `auto` tries them all. */
export const DIALECTS = [
  "auto",
  ...LITERAL_DIALECTS,
  "adafruit-hx8357",
  "arduino-gfx",
  "esphome",
  "fbtft",
  "lcdwiki",
  "lovyangfx",
  "u8g2",
  "length-first",
  "flat",
  "rows",
  "calls",
] as const;

/** The name of a form. */
export type Dialect = (typeof DIALECTS)[number];

/** The buses that a spec for a bare controller may get, the usual one first. */
export const BUSES = ["spi", "i2c", "i8080", "parallel", "pcf8574"] as const;

/** Whether a dialect is one of those. */
export function isLiteral(dialect: Dialect): dialect is (typeof LITERAL_DIALECTS)[number] {
  return LITERAL_DIALECTS.some((name) => name === dialect);
}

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
  /** Macros and variables, as `NAME` or `NAME=VALUE`. */
  defines?: string[];
  dataAsCommands?: boolean;
  /** Decodes the source, if that is a capture. It looks for a `kind` of bus, or else for any. */
  capture?: (facts: Facts, kind?: BoardBus["kind"]) => CapturedTraffic;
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
