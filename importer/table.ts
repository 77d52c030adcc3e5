import type { Diagnostic } from "../dsl/diagnostic.ts";
import type { Location } from "../dsl/location.ts";
import { refusal } from "./refusal.ts";

/** One byte of a table, and where it is written. */
export interface TableByte {
  value: number;
  location: Location;
  /** What the source calls it: a macro's name, or the comment on its line. */
  note?: string;
}

/** Bytes that a dialect gives meaning to. */
export interface Table {
  bytes: TableByte[];
  location: Location;
  /** What the user must know if this table is imported. */
  warnings: Diagnostic[];
}

/** A command with its parameters, and the wait after it. With no units, it only waits. */
export interface Entry {
  units: number[];
  waitMs: number;
  location: Location;
  note?: string;
}

/** A number as a byte of a table, if it fits one. */
export function tableByte(value: number | bigint, location: Location, note?: string): TableByte {
  if (value >= 0 && value <= 0xFF) return { value: Number(value), location, note };
  throw refusal("out-of-range", location, { text: String(value), min: "0", max: "255" });
}
