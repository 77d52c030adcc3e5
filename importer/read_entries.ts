import { LIMITS } from "../dsl/limits.ts";
import { locationFinder } from "../dsl/location.ts";
import { readTextFile } from "../dsl/yaml/read_text_file.ts";
import { accepted, type ImportContext } from "./context.ts";
import { circuitPythonEntries, ili9341Entries, st77xxEntries } from "./dialects/flagged_tables.ts";
import { mipiDbiEntries } from "./dialects/panel_mipi_dbi.ts";
import { refusal } from "./refusal.ts";
import { readC } from "./sources/read_c.ts";
import { isPlainHex, readHex } from "./sources/read_hex.ts";
import { readPython } from "./sources/read_python.ts";
import type { Entry, Table } from "./table.ts";

const READERS = {
  "circuitpython": circuitPythonEntries,
  "adafruit-st77xx": st77xxEntries,
  "adafruit-ili9341": ili9341Entries,
};
const C_FILE = /\.(c|cc|cpp|h|hpp|ino)$/i;

/** What a table sends, whichever controller it is for. */
export interface Traffic {
  entries: Entry[];
  dataAsCommands: boolean;
}

/** Reads the source in its dialect. An entry that only waits is joined to the one before it. */
export function readEntries(context: ImportContext): Traffic {
  const { options } = context;
  const read = readDialect(context);
  const entries: Entry[] = [];
  for (const entry of read.entries) {
    const last = entries.at(-1);
    if (last !== undefined && entry.units.length === 0) last.waitMs += entry.waitMs;
    else entries.push(entry);
  }
  if (entries.every(({ units }) => units.length === 0)) {
    const top = locationFinder(options.source, "")(0, 0);
    throw refusal("truncated-table", top, { missing: "its first command" });
  }
  return { entries, dataAsCommands: options.dataAsCommands || read.dataAsCommands };
}

function readDialect(context: ImportContext): Traffic {
  const { dialect } = context.options;
  if (dialect === "panel-mipi-dbi") {
    refuseChoice(context);
    return { entries: mipiDbiEntries(context), dataAsCommands: false };
  }
  const { tables, dataAsCommands = false } = readTables(context);
  context.warnings.push(...new Set(tables.flatMap(({ warnings }) => warnings)));
  return { entries: tables.flatMap((table) => READERS[dialect](table, context)), dataAsCommands };
}

function readTables(context: ImportContext): { tables: Table[]; dataAsCommands?: boolean } {
  const { options: { dialect, source }, files } = context;
  if (C_FILE.test(source)) return { tables: readC(context) };
  const file = readTextFile(source, LIMITS.specBytes, files);
  const isHex = file.ok && isPlainHex(file.value);
  if (!isHex && dialect !== "circuitpython") return { tables: readC(context) };
  const text = accepted(context, file);
  if (!isHex) return readPython(context, text);
  refuseChoice(context);
  return { tables: [readHex(source, text)] };
}

function refuseChoice({ options: { source, tables } }: ImportContext): void {
  if (tables === undefined) return;
  throw refusal("unknown-table", locationFinder(source, "")(0, 0), {
    cause: "this file is one table, which has no name",
    remedy: "leave out `--table`",
  });
}
