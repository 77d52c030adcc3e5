import { z } from "zod";
import { oneOf } from "../values/scalars.ts";
import type { BusKind } from "./bus_kind.ts";
import { dataLines } from "./signals.ts";

/** The keys of an 8080-style bus. */
export const i8080Schema = z.strictObject({
  kind: z.literal("i8080").describe("An 8080-style bus with a write strobe."),
  width: oneOf(8, 16).describe("How many data lines are wired."),
});

/** RS, /WR and 8 or 16 data lines. */
export const i8080Kind: BusKind<z.output<typeof i8080Schema>> = {
  chipInterface: "i8080",
  width: (bus) => bus.width,
  signals: (bus) => ["RS", "WR", ...dataLines(0, bus.width)],
  usualSignals: () => ["CS", "RD"],
  whyNoReads: (_, wired) => wired?.has("RD") === false ? "the pinout has no RD" : undefined,
};
