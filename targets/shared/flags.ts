import type { Plan } from "../../compiler/plan/plan.ts";
import { functionFlags } from "./functions.ts";
import { NAMES_BY_BUS, NAMES_BY_FAMILY } from "./name_tables.ts";
import type { Names } from "./names.ts";

/** What a template can ask about a plan, as `#if WITH_<flag>`. */
export function flagsOf(plan: Plan): Record<string, boolean> {
  const { bus, family } = plan;
  return {
    RESET: plan.hasReset,
    SOFT_INIT: family.softInit !== undefined,
    SHARED_RESET: plan.reset !== undefined,
    NEEDS_RESET: plan.reset !== undefined &&
      (family.softInit === undefined || plan.reset.isRequired),
    ADDRESS: "address" in bus,
    OPTIONS: plan.reset !== undefined || "address" in bus,
    BACKLIGHT: plan.hasBacklight,
    BACKLIGHT_PIN: plan.hasBacklightPin,
    LOW_LIGHT: plan.lightsWhenLow,
    LVGL: plan.hasLvgl,
    STREAMING: bus.streamed,
    PACING: bus.commandWaitUs > 0 || bus.dataWaitUs > 0,
    ...answers(NAMES_BY_BUS, bus),
    ...answers(NAMES_BY_FAMILY, family),
    ...functionFlags(plan),
  };
}

/** Every flag of a table. Those that the part's own kind does not list are false. */
function answers<Part extends { kind: string }>(
  table: Record<string, Names<Part>>,
  part: Part,
): Record<string, boolean> {
  const own = table[part.kind]!.flags;
  const all = Object.values(table).flatMap(({ flags }) => Object.keys(flags));
  return Object.fromEntries(all.map((flag) => [flag, own[flag]?.(part) ?? false]));
}
