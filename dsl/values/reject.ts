import { z } from "zod";
import { type Code, diagnostic, type ParametersOf } from "../diagnostic.ts";
import type { Path } from "../location.ts";

/**
 * Refuses a value from inside a zod transform or refinement. `loadSpec` adds the location: that of
 * the value, or of `path` below it.
 */
export function reject<C extends Code>(
  context: z.RefinementCtx,
  code: C,
  parameters: ParametersOf<C>,
  path: Path = [],
): never {
  const unplaced = diagnostic(code, undefined, parameters);
  context.addIssue({
    code: "custom",
    message: unplaced.message,
    path: [...path],
    params: { diagnostic: unplaced },
  });
  return z.NEVER;
}
