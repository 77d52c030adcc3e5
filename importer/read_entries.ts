import type { Facts } from "../dsl/datasheet/facts.ts";
import { locationFinder } from "../dsl/location.ts";
import type { BoardBus } from "../simulator/setup.ts";
import { readAnyForm } from "./auto/read_any_form.ts";
import { readCapture } from "./auto/read_capture.ts";
import { C_FILE, readC } from "./c/read_c.ts";
import { type ImportContext, isLiteral, type LITERAL_DIALECTS } from "./context.ts";
import { BYTE_FORMS } from "./dialects/byte_forms.ts";
import { mipiDbiEntries } from "./dialects/panel_mipi_dbi.ts";
import { refusal } from "./refusal.ts";
import { refuseChoice } from "./sources/choose_tables.ts";
import { isPlainHex, readHex } from "./sources/read_hex.ts";
import { readPython } from "./sources/read_python.ts";
import { readSource } from "./sources/read_source.ts";
import type { Entry, Table, Traffic } from "./table.ts";

/** What the forms that are not literal need to know of the display. */
export interface Receiver {
  facts: Facts;
  size: [width: number, height: number];
  /** The bus, if the user or the module says which it is. */
  bus?: BoardBus["kind"];
}

/** Reads the source in its dialect. An entry that only waits is joined to the one before it. */
export function readEntries(context: ImportContext, receiver: () => Receiver): Traffic {
  const { dialect, source, dataAsCommands } = context.options;
  const read = isLiteral(dialect) ? readLiterally(context, dialect) : readFor(context, receiver());
  const entries: Entry[] = [];
  for (const entry of read.entries) {
    const last = entries.at(-1);
    if (last !== undefined && entry.units.length === 0) last.waitMs += entry.waitMs;
    else entries.push(entry);
  }
  if (entries.every(({ units }) => units.length === 0)) {
    const top = locationFinder(source, "")(0, 0);
    throw refusal("truncated-table", top, { missing: "its first command" });
  }
  return { ...read, entries, dataAsCommands: dataAsCommands || read.dataAsCommands };
}

function readFor(context: ImportContext, { facts, size, bus }: Receiver): Traffic {
  const { capture } = context.options;
  if (capture === undefined) return readAnyForm(context, facts, size);
  refuseChoice(context.options);
  return readCapture(context, facts, size, capture(facts, bus));
}

function readLiterally(
  context: ImportContext,
  dialect: (typeof LITERAL_DIALECTS)[number],
): Traffic {
  const form = `a table in the ${dialect} dialect`;
  if (dialect === "panel-mipi-dbi") {
    refuseChoice(context.options);
    return { entries: mipiDbiEntries(context), dataAsCommands: false, form };
  }
  const { tables, dataAsCommands = false } = readTables(context);
  const entries = tables.flatMap((table) => [...BYTE_FORMS[dialect](table)]);
  context.warnings.push(...new Set(tables.flatMap(({ warnings }) => warnings)));
  return { entries, dataAsCommands, form };
}

function readTables(context: ImportContext): { tables: Table[]; dataAsCommands?: boolean } {
  const { dialect, source } = context.options;
  if (C_FILE.test(source)) return { tables: readC(context) };
  const isHex = isPlainHex(readSource({ ...context, warnings: [] }, source));
  if (!isHex && dialect !== "circuitpython") return { tables: readC(context) };
  const text = readSource(context, source);
  if (!isHex) return readPython(context, text);
  refuseChoice(context.options);
  return { tables: [readHex(source, text)] };
}
