import type { Dialect } from "../context.ts";
import type { Entry, Table } from "../table.ts";
import {
  circuitPythonEntries,
  esphomeEntries,
  hx8357Entries,
  ili9341Entries,
  lovyanEntries,
  st77xxEntries,
} from "./flagged_tables.ts";
import {
  arduinoGfxEntries,
  flatEntries,
  lcdWikiEntries,
  lengthFirstEntries,
  u8g2Entries,
} from "./marked_tables.ts";
import { mipiDbiRecords } from "./panel_mipi_dbi.ts";

/** The readers of tables of bytes. Of two that find the same commands, the earlier one is taken. */
export const BYTE_FORMS = {
  "arduino-gfx": arduinoGfxEntries,
  "u8g2": u8g2Entries,
  "adafruit-st77xx": st77xxEntries,
  "adafruit-ili9341": ili9341Entries,
  "esphome": esphomeEntries,
  "adafruit-hx8357": hx8357Entries,
  "lovyangfx": lovyanEntries,
  "circuitpython": circuitPythonEntries,
  "lcdwiki": lcdWikiEntries,
  "panel-mipi-dbi": mipiDbiRecords,
  "length-first": lengthFirstEntries,
  "flat": flatEntries,
} satisfies Partial<Record<Dialect, (table: Table) => Iterable<Entry>>>;
