/** What the families that keep a frame buffer plan alike. */
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { compilerOf } from "../bus/compiler_of.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import type { BufferedControl } from "../plan/buffered.ts";
import type { Operation } from "../plan/sequence.ts";
import type { Assembler } from "../steps/assembler.ts";
import { planContrast } from "../steps/plan_operation.ts";
import { withoutReset } from "../steps/start_up.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { planSwitches } from "./plan_switches.ts";
import { splitInit } from "./split_init.ts";

/** Init and the switches. `assembler` has sent all of init. */
export function planControl(
  context: Context,
  pace: Pace,
): { control: BufferedControl; assembler: Assembler } {
  const { init, light, unlit, assembler } = splitInit(context, pace);
  const control = {
    init: toSequence(init, pace),
    softInit: withoutReset(context, (unwired) => toSequence(splitInit(unwired, pace).init, pace)),
    light: toSequence(light, pace),
    unlit: toSequence(unlit, pace),
    ...planSwitches(assembler, pace, (context.module.geometry as PixelGeometry).inverted),
    contrast: planContrast(assembler, pace),
  };
  return { control, assembler };
}

/** What an operation costs in the middle of a stream of data, in bytes of data. */
export function costOf({ transfers }: Operation, { module }: Context, pace: Pace): number {
  const units = transfers.flatMap((transfer) => transfer.units).length;
  // The data after it is one more transfer.
  return units + (compilerOf(module.bus).transferCost?.(pace) ?? 0) * (transfers.length + 1);
}
