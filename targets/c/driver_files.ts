import type { CharacterPlan } from "../../compiler/plan/character.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { banner } from "../shared/banner.ts";
import { constantsOf } from "../shared/constants_of.ts";
import { hasOddEntry } from "../shared/families/character.ts";
import { flagsOf } from "../shared/flags.ts";
import type { TemplateContext } from "../shared/render_template.ts";
import { actionsOf } from "../shared/routines.ts";
import type { GeneratedFile } from "../target.ts";
import { codeLookupFlags } from "./code_lookup.ts";
import { definitions } from "./definitions.ts";
import { dropUnused } from "./drop_unused.ts";
import { familyTables } from "./family_tables.ts";
import { lvglFiles } from "./lvgl_files.ts";
import { operationFunctions } from "./operation_functions.ts";
import { headerPieces, sourcePieces } from "./pieces.ts";
import { renderC } from "./render_c.ts";
import source from "./runtime/common/driver.c" with { type: "text" };
import header from "./runtime/common/driver.h" with { type: "text" };
import { claimNames } from "./shared_names.ts";
import { functionDeclarations, functionDefinitions } from "./spec_functions.ts";
import { stepTables } from "./step_tables.ts";

/** Up to this, a wait fits four delays, and the driver needs no loop for it. */
const QUARTERED_MS = 64;

/**
 * `<name>.h`, `<name>.c` and any glue for LVGL. `port` names the ready port that goes with them. Its
 * `direct` code, with a piece of that name, lets colour drawing reach the bus without port calls.
 */
export function driverFiles(
  plan: Plan,
  port?: string,
  direct?: Partial<TemplateContext>,
): GeneratedFile[] {
  const constants = constantsOf(plan);
  const prefix = `${plan.name.toUpperCase()}_`;
  const flags = {
    ...cFlags(plan),
    READY_PORT: port !== undefined,
    AVR_PORT: port === "avr",
    ARDUINO_PORT: port === "arduino",
    CELL_RUNS: hasCellRuns(plan, port),
    DIRECT: direct !== undefined,
    ...direct?.flags,
  };
  const tables = familyTables(plan);
  const headerText = renderC(header, plan, {
    flags,
    pieces: headerPieces(plan),
    generated: {
      banner: ["/*", ...banner(plan).map((line) => ` * ${line}`.trimEnd()), " */"].join("\n"),
      claim_names: claimNames(constants.exported.flat(), prefix),
      constants: definitions(constants.exported, prefix),
      ...functionDeclarations(plan),
      ...tables,
    },
  });
  const sourceText = renderC(source, plan, {
    flags,
    pieces: { ...sourcePieces(plan), ...direct?.pieces },
    generated: {
      constants: definitions(constants.internal),
      tables: stepTables(plan),
      ...operationFunctions(plan),
      ...direct?.generated,
      ...tables,
      ...functionDefinitions(plan, cFlags(plan).SETTINGS_HOOK!),
    },
    rewrite: withoutNeedless(flagsOf(plan)),
  });
  return [
    { path: `${plan.name}.h`, content: headerText },
    { path: `${plan.name}.c`, content: dropUnused(sourceText) },
    ...lvglFiles(plan),
  ];
}

/**
 * Whether `print` gets a second, short loop for plain text. It costs some 80 bytes of an AVR's
 * flash, and pays where each cell goes alone and the way to the wire is long.
 */
function hasCellRuns({ bus, family }: Plan, port: string | undefined): boolean {
  if (family.kind !== "character" || !family.shadow || !family.charset || family.split) {
    return false;
  }
  return !bus.streamed && (bus.kind === "i2c" || port === "arduino");
}

/** Spares the fixed code an `#if` in every function. */
function withoutNeedless(flags: Record<string, boolean>): TemplateContext["rewrite"] {
  const end = flags.UNBUFFERED ? "return lcd->status;" : "return LCD_OK;";
  const substitutes: [statement: string, substitute?: string][] = [];
  if (!flags.COLOR) {
    substitutes.push(["START_DRAWING(lcd);", flags.UNBUFFERED ? "recover(lcd);" : undefined]);
    substitutes.push(["return end_drawing(lcd);", end]);
  }
  if (!flags.FAILURES) {
    substitutes.push(["recover(lcd);"], ["return lcd->status;", "return LCD_OK;"]);
  }
  const start = flags.SOFT_INIT ? "lcd->start_steps" : "init_steps";
  return (line) =>
    substitutes.reduce<string | undefined>((text, [statement, substitute]) => {
      return text?.trim() === statement ? substitute && text.replace(statement, substitute) : text;
    }, line.replace("START_STEPS(lcd)", start));
}

function cFlags(plan: Plan): Record<string, boolean> {
  const actions = actionsOf(plan);
  return {
    DATA_STEPS: actions.some(({ kind }) => kind === "data"),
    SHORT_STEPS: actions.some(({ kind }) => kind === "wait_us"),
    LONG_STEPS: actions.some(({ kind, value }) => kind === "wait_ms" && value > QUARTERED_MS),
    SETTINGS_HOOK: plan.family.kind === "character" && hasNoSettingsAtFirst(plan.family),
    ...codeLookupFlags(plan),
  };
}

/**
 * Whether the code for cursor, entry mode and shift can hang on a pointer that only their functions
 * set, so that the linker drops it from other programs. Contrast and a second chip need that RAM.
 */
function hasNoSettingsAtFirst(family: CharacterPlan): boolean {
  const { initial, instructions } = family;
  const hasCursor = (initial.displayControl & (instructions.cursorOn | instructions.blinkOn)) !== 0;
  return !hasCursor && !hasOddEntry(family) && !family.contrast &&
    family.secondChipRow === undefined;
}
