import type { Code, Diagnostic } from "../dsl/diagnostic.ts";
import { loadSoundPart } from "../dsl/load_sound_part.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import { checkBus } from "./checks/check_bus.ts";
import { checkGlass } from "./checks/check_glass.ts";
import type { Context } from "./context.ts";
import { familyOf } from "./family_of.ts";
import { checkSteps } from "./steps/check_steps.ts";

/** These would follow from a mistake in the wiring, or repeat it. */
const WIRING: Code[] = ["missing-signal", "cannot-read"];

/** The compiler's errors in a spec that does not load, as far as they stand on their own. */
export function furtherMistakes(reference: string, files: SpecFiles): Diagnostic[] {
  const part = loadSoundPart(reference, files);
  if (part === undefined) return [];
  const { module, doubtful } = part;
  const context: Context = { module, controller: module.controller.value, diagnostics: [] };
  if (!doubtful.has("geometry") && !mayFit(context)) checkGlass(context, familyOf(context));
  if (!doubtful.has("supply")) checkBus(context);
  checkSteps(context);
  const noise = doubtful.has("sequences") ? [...WIRING, "unknown-sequence"] : WIRING;
  return context.diagnostics.filter(({ code }) => !noise.includes(code));
}

/** How many controllers there are follows from the wiring, which may be what is wrong. */
function mayFit(context: Context): boolean {
  return ([1, 2] as const).some((chips) => {
    return checkGlass(
      { ...context, module: { ...context.module, chips }, diagnostics: [] },
      familyOf(context),
    );
  });
}
