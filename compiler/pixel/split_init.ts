import type { Pace } from "../bus/pace.ts";
import { type Context, hasReset } from "../context.ts";
import { Assembler } from "../steps/assembler.ts";
import type { Draft } from "../steps/draft.ts";
import { sequenceSteps } from "../steps/expand_steps.ts";
import { findField } from "../steps/find_field.ts";
import { readInit } from "../steps/read_init.ts";
import { settleSettings, startUp } from "../steps/start_up.ts";
import { sentBy, withoutRepeats } from "./without_repeats.ts";

/** A pixel module's init, cut where the driver fills the memory. */
export interface SplitInit {
  /** From power-on to the end of `dark`. */
  init: Draft[];
  /** From the module's first step to the cut. */
  dark: Draft[];
  light: Draft[];
  /** What is left of `light` for a display that stays dark. */
  unlit: Draft[];
  /** It has sent `init` and `light`. */
  assembler: Assembler;
}

/**
 * Cuts init before the step that first lights the glass, and lights it if no step does.
 * `atCut` returns what ends the dark part; what it leaves in the assembler starts the light part.
 */
export function splitInit(
  context: Context,
  pace: Pace,
  atCut: (assembler: Assembler) => Draft[] = () => [],
): SplitInit {
  const assembler = new Assembler(context);
  const { name } = findField(context.controller, (_, name) => name === "display")!;

  function cut(): Draft[] {
    const ownCount = assembler.drafts.length;
    settleSettings(assembler);
    const [before, ending] = [assembler.take(), atCut(assembler)];
    // A setting that only the compiler has added need not be sent twice.
    const resent = new Set(ending.map(sentBy));
    return [
      ...before.filter((draft, at) => at < ownCount || !draft.isBare || !resent.has(sentBy(draft))),
      ...ending,
    ];
  }

  startUp(assembler, pace, hasReset(context));
  const start = assembler.take();
  let dark: Draft[] | undefined;
  for (const request of readInit(assembler)) {
    if (request.name === name && request.values.get("display")) dark ??= cut();
    assembler.send(request);
  }
  dark ??= cut();
  if (!assembler.registers.valueOf(name, "display")) {
    assembler.run(sequenceSteps(context, "display_on")!);
  }
  const light = assembler.take();
  const unlit = light.filter((draft) => draft.name !== name);
  return { init: withoutRepeats(context, start, dark), dark, light, unlit, assembler };
}
