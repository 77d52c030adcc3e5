import type { Plan } from "../../../compiler/plan/plan.ts";
import { flagsOf } from "../../shared/flags.ts";
import type { TemplateContext } from "../../shared/render_template.ts";
import direct from "./runtime/counted_spi.c" with { type: "text" };

/** What a port adds to the cycle-counted routines. */
interface PortPart extends Partial<TemplateContext> {
  /** What must come before the test for a fitting chip. */
  header: string;
  /** `claim_bus`, `free_bus`, and `RS_LOW` and `RS_HIGH` of two cycles with `RS_OPERANDS`. */
  bus: string;
}

/** Code that draws straight on an AVR's SPI unit, if the display's windows have the usual form. */
export function countedSpi(plan: Plan, part: PortPart): Partial<TemplateContext> | undefined {
  const { STREAMING, MAPPING, ORIGIN, FAST_WRITE, THREE_BYTES } = flagsOf(plan);
  const hasSpans = plan.family.kind === "color" && plan.family.spanCodes !== undefined;
  // The routines send whole bytes, and toggle RS between them.
  const isFourWire = plan.bus.kind === "spi";
  if (!hasSpans || !isFourWire || !STREAMING || MAPPING || ORIGIN || FAST_WRITE || THREE_BYTES) {
    return undefined;
  }
  const pieces = { ...part.pieces, direct, counted_header: part.header, counted_bus: part.bus };
  return { ...part, pieces };
}
