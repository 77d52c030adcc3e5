/** What a source puts on the bus, byte by byte. */
import type { Diagnostic } from "../../dsl/diagnostic.ts";
import type { Location } from "../../dsl/location.ts";
import type { Entry, TableByte } from "../table.ts";

/** One byte or one wait. A `parameter` goes out in the way that the chip takes parameters. */
export type Send =
  | { kind: "command" | "data" | "parameter"; byte: TableByte }
  | { kind: "wait"; ms: number; location: Location; doubt?: Diagnostic }
  /** Something is sent here, and the source does not tell what. */
  | { kind: "fault"; fault: Diagnostic; isData?: boolean; isLoop?: boolean };

/** The records of a table, byte by byte. */
export function sendsOfEntries(entries: Entry[]): Send[] {
  return entries.flatMap(({ units, waitMs: ms, location, note }): Send[] => [
    ...units.map((value, at): Send => {
      return { kind: at === 0 ? "command" : "parameter", byte: { value, location, note } };
    }),
    ...ms > 0 ? [{ kind: "wait", ms, location } as const] : [],
  ]);
}
