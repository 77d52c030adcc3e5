import { z } from "zod";
import { boolean, oneOf } from "../values/scalars.ts";
import type { BusKind } from "./bus_kind.ts";
import { dataLines } from "./signals.ts";

/** The keys of a parallel bus. */
export const parallelSchema = z.strictObject({
  kind: z.literal("parallel").describe("RS, E and 4 or 8 data lines."),
  width: oneOf(4, 8).prefault("4").describe("How many data lines are wired."),
  busy_flag: boolean.prefault("false").describe("Poll the busy flag instead of waiting."),
});

/** RS, E and 4 or 8 data lines. */
export const parallelKind: BusKind<z.output<typeof parallelSchema>> = {
  chipInterface: "parallel",
  width: (bus) => bus.width,
  signals: (bus) => ["RS", "E", ...dataLines(8 - bus.width, bus.width)],
  usualSignals: () => ["RW"],
  hasSecondChip: (_, wired) => wired.has("E2"),
  whyNoReads: (_, wired) => wired?.has("RW") === false ? "the pinout has no R/W" : undefined,
};
