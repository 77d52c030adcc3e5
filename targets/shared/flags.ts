import type { CharacterPlan } from "../../compiler/plan/character.ts";
import type { ColorPlan } from "../../compiler/plan/color.ts";
import type { Plan } from "../../compiler/plan/plan.ts";

/** What a template can ask about a plan, as `#if WITH_<flag>`. */
export function flagsOf(plan: Plan): Record<string, boolean> {
  const { bus } = plan;
  const hasSwitch = bus.kind === "pcf8574" && bus.pins.backlight !== 0;
  return {
    RESET: plan.hasReset,
    BACKLIGHT: plan.hasBacklightPin || hasSwitch,
    BACKLIGHT_PIN: plan.hasBacklightPin,
    BACKLIGHT_SWITCH: hasSwitch,
    ...busFlags(plan),
    ...familyFlags(plan),
  };
}

function busFlags({ bus }: Plan): Record<string, boolean> {
  const parallel = bus.kind === "parallel" ? bus : undefined;
  const backpack = bus.kind === "pcf8574" ? bus : undefined;
  const i8080 = bus.kind === "i8080" ? bus : undefined;
  return {
    PARALLEL: parallel !== undefined,
    PCF8574: backpack !== undefined,
    I2C: bus.kind === "i2c",
    SPI: bus.kind === "spi",
    I8080: i8080 !== undefined,
    // Setting a pin cannot fail, but waiting for a busy flag can.
    FAILURES: parallel ? parallel.busyFlag !== undefined : i8080 === undefined,
    STREAMING: bus.streamed,
    PACING: bus.commandWaitUs > 0 || bus.dataWaitUs > 0,
    SYNC: (parallel ?? backpack) !== undefined,
    READS: (parallel ?? backpack)?.reads ?? false,
    FOUR_BITS: parallel?.width === 4,
    BUSY_FLAG: parallel?.busyFlag !== undefined,
    NIBBLE_TABLE: backpack !== undefined && backpack.nibbleShift === undefined,
    PADDING: (backpack?.padding ?? 0) > 0,
    WORDS: i8080?.width === 16,
  };
}

function familyFlags({ family }: Plan): Record<string, boolean> {
  const character = family.kind === "character" ? family : undefined;
  const color = family.kind === "color" ? family : undefined;
  const monochrome = family.kind === "monochrome" ? family : undefined;
  return {
    CHARACTER: character !== undefined,
    COLOR: color !== undefined,
    MONOCHROME: monochrome !== undefined,
    CONTRAST: (character ?? monochrome)?.contrast !== undefined,
    INVERSION: (color ?? monochrome)?.inversion !== undefined,
    SHADOW: character?.shadow ?? false,
    UNICODE: character?.charset !== undefined,
    SPLIT: character?.split !== undefined,
    TWO_CHIPS: character?.secondChipRow !== undefined,
    ODD_ENTRY: character !== undefined && hasOddEntry(character),
    COUNTER_JUMPS: (character?.counterJumps.length ?? 0) > 0,
    LONG_WAIT: (character?.longWaitUs ?? 0) > 0,
    MAPPING: color !== undefined && needsMapping(color),
    ORIGIN: color?.origin !== undefined,
    FAST_WRITE: color?.fastWrite !== undefined,
    SCROLL: color?.scroll !== undefined,
    SLEEP: color?.sleep !== undefined,
    STANDBY: color?.standby !== undefined,
    POWER_OFF: color?.powerOff !== undefined,
    COLUMN_WRAP: monochrome?.columnWraps ?? false,
  };
}

/** True where the driver turns coordinates itself, as the controller's addresses do not turn. */
export function needsMapping({ rotations }: ColorPlan): boolean {
  return rotations.some((turn) => turn.swap || turn.columnStep < 0 || turn.rowStep < 0);
}

/** True where init leaves any entry mode but left to right with no shift. */
export function hasOddEntry({ initial, instructions }: CharacterPlan): boolean {
  return initial.entryMode !== (instructions.entryMode | instructions.entryIncrement);
}
