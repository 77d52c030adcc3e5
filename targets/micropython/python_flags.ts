import type { Plan } from "../../compiler/plan/plan.ts";
import { flagsOf } from "../shared/flags.ts";
import { actionsOf } from "../shared/routines.ts";
import { assetStore } from "./asset_store.ts";
import { hasPlainText } from "./asset_tables.ts";
import { stepTablesOf } from "./tables.ts";

/** A third of the 80 MHz from which an ESP32 makes its SPI clock. */
const ESP32_ANY_PINS_HZ = 26_666_666;

/** The flags of every target, and those that MicroPython's ports call for. */
export function pythonFlagsOf(plan: Plan): Record<string, boolean> {
  const spi = "mode" in plan.bus ? plan.bus : undefined;
  const { family } = plan;
  const flags = flagsOf(plan);
  const hasPlainSpans = family.kind === "color" && family.spanCodes !== undefined &&
    !family.origin && !family.turnsPixels;
  return {
    ...flags,
    DATA_STEPS: actionsOf(plan).some(({ kind }) => kind === "data") ||
      plan.functions.settings.some(({ units }) => units.some(({ isData }) => isData)),
    SHARED_STEPS: stepTablesOf(plan).some(({ isShared }) => isShared),
    ASSET_FILE: family.kind !== "character" && assetStore(family).file !== undefined,
    PLAIN_TEXT: family.kind !== "character" && hasPlainText(family),
    // A window is then sent in one go, with no call for each of its commands.
    PLAIN_WINDOWS: plan.bus.kind === "spi" && hasPlainSpans && !flags.PACING,
    FAST_SPI: spi !== undefined && spi.clockHz > ESP32_ANY_PINS_HZ,
    // In modes 1 and 3, the clock's move to its idle level is an edge on which the chip samples.
    LATE_SAMPLING: spi !== undefined && spi.mode % 2 === 1,
  };
}
