import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import { pixelBitsOf } from "../memory/pixel_bits.ts";
import type { Sequence } from "../plan/sequence.ts";

/** The MIPI display command set, which most colour controllers follow. */
const DCS = { writeMemory: 0x2C, pixelFormat: 0x3A, formatMask: 0x07 };
const DCS_BITS: Record<number, number> = { 1: 3, 2: 8, 3: 12, 5: 16, 6: 18, 7: 24 };

/** Refuses an init that selects another format than the driver sends on its bus. */
export function checkPixelFormat(context: Context, init: Sequence): void {
  const { controller, diagnostics } = context;
  const sent = pixelBitsOf(context);
  // A step that goes against a `fixed` field has been reported.
  if (diagnostics.some(({ severity }) => severity === "error")) return;
  if (controller.unit !== 8 || controller.instructions.write_memory?.code !== DCS.writeMemory) {
    return;
  }
  const step = init.findLast(({ actions: [first] }) => {
    return first?.kind === "command" && first.value === DCS.pixelFormat;
  });
  const format = step?.actions.find(({ kind }) => kind === "data")?.value;
  if (format === undefined) return;
  const parameters = { format, bits: DCS_BITS[format & DCS.formatMask], sent };
  if (parameters.bits === sent) return;
  diagnostics.push(diagnostic("unsendable-pixels", step!.origin, parameters));
}
