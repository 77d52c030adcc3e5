import type { Context } from "../context.ts";
import type { FamilyCompiler } from "../family_compiler.ts";
import type { FamilyPlan } from "../plan/plan.ts";
import { refuse } from "../refuse.ts";
import { findField } from "../steps/find_field.ts";

/** Holds the geometry against the chip's memory. False if the glass does not fit. */
export function checkGlass(context: Context, family: FamilyCompiler<FamilyPlan>): boolean {
  const { geometry, features } = context.module;
  const before = context.diagnostics.length;
  family.checkGeometry(context);
  const fits = context.diagnostics.length === before;

  const hasFastWrite = findField(context.controller, (_, name) => name === "fast_write");
  if (features.fast_write && !(hasFastWrite && context.module.bus.kind === "i8080")) {
    refuse(context, ["features", "fast_write"], "write fast on this bus", "remove `fast_write`");
  } else if (features.fast_write && geometry.family !== "character" && geometry.mirror_x) {
    // No source says how the groups of a fast write are filled from right to left.
    const cannot = "write fast to glass with `mirror_x`";
    refuse(context, ["features", "fast_write"], cannot, "remove `fast_write`");
  }
  return fits;
}
