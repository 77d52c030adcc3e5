import type { ImportContext } from "../context.ts";
import { Allowance, MOST_STEPS } from "../program/allowance.ts";
import { Evaluator } from "../program/evaluator.ts";
import { Lookup } from "../program/lookup.ts";
import { byteOf, isFaulty } from "../program/values.ts";
import { Refusal } from "../refusal.ts";
import type { Table } from "../table.ts";
import { chooseTables } from "../sources/choose_tables.ts";
import { parseC } from "./parse_c.ts";

/** The names of C and C++ files. */
export const C_FILE = /\.(c|cc|cpp|h|hpp|ino)$/i;

/** The chosen arrays of a C or C++ file, as they are written. */
export function readC(context: ImportContext): Table[] {
  const { options } = context;
  const program = parseC(context, options.headers ?? []);
  const arrays = program.tables.filter(({ value, isPointer }) =>
    value?.kind !== "string" && !isPointer
  );
  const own = arrays.filter(({ location }) => location.file === options.source);
  // A header's arrays, such as fonts, do not make the user choose.
  const offered = options.tables === undefined && own.length > 0 ? own : arrays;
  const evaluator = new Evaluator({
    lookup: new Lookup(program),
    allowance: new Allowance(MOST_STEPS),
  });
  return chooseTables(offered, options).map((declaration) => {
    // Without its type, a value that is too wide is refused, and not cut.
    const value = evaluator.variables.declared({ ...declaration, type: undefined });
    if (isFaulty(value)) throw new Refusal([value.fault]);
    const items = value.kind === "list" ? value.items : [value];
    const warnings = [...new Set([value, ...items].flatMap(({ doubts = [] }) => doubts))];
    return { bytes: items.map(byteOf), location: declaration.location, warnings };
  });
}
