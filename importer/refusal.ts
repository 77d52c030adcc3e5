import { type Code, type Diagnostic, diagnostic, type ParametersOf } from "../dsl/diagnostic.ts";
import type { Location } from "../dsl/location.ts";

/** Ends the reading of a table: after one wrong byte, the rest has no meaning. */
export class Refusal extends Error {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics[0]?.message);
  }
}

/** A refusal for one mistake. */
export function refusal<C extends Code>(
  code: C,
  location: Location | undefined,
  parameters: ParametersOf<C>,
): Refusal {
  return new Refusal([diagnostic(code, location, parameters)]);
}

/** A refusal of something that the source's language does not allow, or that needs running. */
export function unreadable(location: Location, cause: string, remedy: string): Refusal {
  return refusal("unreadable-table", location, { cause, remedy });
}

/** What `read` returns, or its refusal, for a part of a file that may turn out not to matter. */
export function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** The refusal of code that is nested more than some levels deep. */
export function tooDeep(location: Location, levels: number): Refusal {
  return refusal("over-limit", location, {
    found: "the nesting here",
    limit: `${levels} levels`,
    remedy: "copy only the init code into a file of its own, and import that",
  });
}
