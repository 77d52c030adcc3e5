import { quote, suggest } from "../../dsl/diagnostics/wording.ts";
import { type Location, locationFinder } from "../../dsl/location.ts";
import type { ImportOptions } from "../context.ts";
import { Refusal, refusal } from "../refusal.ts";
import type { Table } from "../table.ts";

const MOST_LISTED = 30;

/** A table in a source file. One that cannot be read is an error only if it is chosen. */
export interface Candidate extends Choice {
  table: Table | Refusal;
}

/** Anything that `--table` can name. */
interface Choice {
  name: string;
  location: Location;
  /** It adds to another table, so it is taken only when asked for. */
  isAddition?: boolean;
}

/** How `--table` names a candidate whatever others share its name. */
export function labelAt({ name, location }: Choice): string {
  return `${name}:${location.line}`;
}

/** The candidates that the user asks for, in order, or else the only one. */
export function chooseTables<T extends Choice>(candidates: T[], options: ImportOptions): T[] {
  const { source, tables: wanted } = options;
  const top = locationFinder(source, "")(0, 0);
  const whole = candidates.filter(({ isAddition }) => !isAddition);
  if (candidates.length === 0) {
    const remedy =
      "check the dialect, or give the bytes as plain hex; an `#if` may want `--define`";
    throw refusal("unknown-table", top, { cause: "this file holds no table", remedy });
  }
  if (wanted === undefined) {
    if (whole.length === 1) return whole;
    const cause = `this file holds ${candidates.length} tables`;
    const remedy = `list those that run with \`--table\`, in order; ${choicesOf(candidates)}`;
    throw refusal("unknown-table", candidates[0]!.location, { cause, remedy });
  }
  return wanted.map((name) => {
    const named = candidates.filter((other) => name === other.name || name === labelAt(other));
    const found = named.length > 1 ? named.filter(({ isAddition }) => !isAddition) : named;
    if (found.length === 1) return found[0]!;
    const cause = `this file holds ${named.length || "no"} tables named ${quote(name)}`;
    const remedy = named.length > 0 ? choicesOf(named) : suggest(name, labelsOf(candidates));
    throw refusal("unknown-table", named[0]?.location ?? top, { cause, remedy });
  });
}

/** Refuses `--table` for a file that is one table. */
export function refuseChoice({ source, tables }: ImportOptions): void {
  if (tables === undefined) return;
  throw refusal("unknown-table", locationFinder(source, "")(0, 0), {
    cause: "this file is one table, which has no name",
    remedy: "leave out `--table`",
  });
}

/** The table of a candidate that was chosen. */
export function tableOf({ table }: Candidate): Table {
  if (table instanceof Refusal) throw table;
  return table;
}

/** A help that lists them. */
export function choicesOf(candidates: Choice[]): string {
  const labels = labelsOf(candidates);
  const rest = labels.length > MOST_LISTED ? ", ..." : "";
  return `choose from ${labels.slice(0, MOST_LISTED).join(", ")}${rest}`;
}

function labelsOf(candidates: Choice[]): string[] {
  const counts = new Map<string, number>();
  for (const { name } of candidates) counts.set(name, (counts.get(name) ?? 0) + 1);
  return candidates.map((one) => counts.get(one.name) === 1 ? one.name : labelAt(one));
}
