import { catalogue } from "./diagnostics/catalogue.ts";
import type { Wording } from "./diagnostics/wording.ts";
import type { Location } from "./location.ts";

/** The stable name of one kind of mistake. */
export type Code = keyof typeof catalogue;

/** What the wording of a code needs to know. */
export type ParametersOf<C extends Code> = Parameters<(typeof catalogue)[C]>[0];

/** One mistake and its remedy. It is plain data, and `JSON.stringify` gives its form for tools. */
export interface Diagnostic {
  code: Code;
  severity: "error" | "warning";
  message: string;
  help: string;
  /** Absent when no file holds the mistake, as with an unknown id on the command line. */
  location?: Location;
}

/** A value, or every reason why there is none. */
export type Result<T> =
  | { ok: true; value: T; warnings: Diagnostic[] }
  | { ok: false; diagnostics: Diagnostic[] };

/** Words a diagnostic. A wrong code or a missing parameter fails type checking. */
export function diagnostic<C extends Code>(
  code: C,
  location: Location | undefined,
  parameters: ParametersOf<C>,
): Diagnostic {
  const word = catalogue[code] as (parameters: ParametersOf<C>) => Wording;
  const { severity = "error", message, help } = word(parameters);
  return { code, severity, message, help, ...(location && { location }) };
}

/** Each once. A mistake can be reached twice, as through an alias. */
export function distinct<Item>(diagnostics: Item[]): Item[] {
  return [...new Map(diagnostics.map((item) => [JSON.stringify(item), item])).values()];
}

/** A failed result, which lists each mistake once. */
export function failure(diagnostics: Diagnostic[]): Result<never> {
  return { ok: false, diagnostics: distinct(diagnostics) };
}

/** The value with its warnings, unless one of the diagnostics is an error. */
export function resultOf<T>(value: T, diagnostics: Diagnostic[] = []): Result<T> {
  if (diagnostics.some((item) => item.severity === "error")) return failure(diagnostics);
  return { ok: true, value, warnings: diagnostics };
}

/** The errors and warnings of a result, whether or not it has a value. */
export function diagnosticsOf(result: Result<unknown>): Diagnostic[] {
  return result.ok ? result.warnings : result.diagnostics;
}

/** All the values, or the diagnostics of all the results. */
export function combine<T>(results: Result<T>[], more: Diagnostic[] = []): Result<T[]> {
  const diagnostics = [...results.flatMap(diagnosticsOf), ...more];
  if (results.some((result) => !result.ok)) return failure(diagnostics);
  return resultOf(results.flatMap((result) => result.ok ? [result.value] : []), diagnostics);
}
