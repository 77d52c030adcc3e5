import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import type { Sequence } from "../plan/sequence.ts";
import { refuse } from "../refuse.ts";

/** The MIPI display command set, which most colour controllers follow. */
const DCS = { writeMemory: 0x2C, pixelFormat: 0x3A, formatMask: 0x07, rgb565: 5 };
const DCS_BITS: Record<number, number> = { 1: 3, 2: 8, 3: 12, 6: 18, 7: 24 };

/** Drivers send 16 bits a pixel. Refuses a bus that takes none, and an init that selects others. */
export function checkPixelFormat(context: Context, init: Sequence): void {
  const { module, controller, diagnostics } = context;
  const { kind } = module.bus;
  const { i8080 } = controller.buses;
  const bits = kind === "spi" || kind === "spi3" ? controller.buses[kind]?.pixel_bits ?? 16 : 16;
  if (bits !== 16) {
    const remedy = `it takes ${bits} there, which drivers cannot send` +
      (i8080 ? "; use `kind: i8080`, if your board has that bus" : "");
    return refuse(context, ["bus", "kind"], "take 16 bits a pixel on SPI", remedy);
  }
  // A step that goes against a `fixed` field has been reported.
  if (diagnostics.some(({ severity }) => severity === "error")) return;
  if (controller.unit !== 8 || controller.instructions.write_memory?.code !== DCS.writeMemory) {
    return;
  }
  const step = init.findLast(({ actions: [first] }) => {
    return first?.kind === "command" && first.value === DCS.pixelFormat;
  });
  const format = step?.actions.find(({ kind }) => kind === "data")?.value;
  if (format === undefined || (format & DCS.formatMask) === DCS.rgb565) return;
  const parameters = { format, bits: DCS_BITS[format & DCS.formatMask] };
  diagnostics.push(diagnostic("unsendable-pixels", step!.origin, parameters));
}
