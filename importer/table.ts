import type { Diagnostic } from "../dsl/diagnostic.ts";
import type { Location } from "../dsl/location.ts";
import type { BoardBus } from "../simulator/setup.ts";
import { refusal } from "./refusal.ts";

/** One byte of a table, and where it is written. */
export interface TableByte {
  value: number;
  location: Location;
  /** What the source calls it: a macro's name, or the comment on its line. */
  note?: string;
  /** The note is a name. */
  isNamed?: boolean;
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

/** What a source sends, whichever controller it is for. */
export interface Traffic {
  entries: Entry[];
  dataAsCommands: boolean;
  /** The form that it has, in words. */
  form: string;
  /** The tables or functions that it came from, where the user did not name them. */
  names?: string[];
  /** The roles that were given to functions whose names do not say, in words. */
  guesses?: string[];
  /** Of a capture: its bus, and the channel of each signal. */
  bus?: BoardBus;
  channels?: Record<string, string>;
  /** Of a capture: the address at which it draws the top left pixel. */
  origin?: [column: number, row: number];
}

/** A number as a byte of a table, if it fits one. */
export function tableByte(value: number | bigint, location: Location, note?: string): TableByte {
  if (value >= 0 && value <= 0xFF && Number.isInteger(Number(value))) {
    return { value: Number(value), location, note };
  }
  throw refusal("out-of-range", location, { text: String(value), min: "0", max: "255" });
}
