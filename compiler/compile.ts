import { diagnosticsOf, failure, type Result, resultOf } from "../dsl/diagnostic.ts";
import { driverName } from "../dsl/driver_name.ts";
import type { Module } from "../dsl/load_module.ts";
import { lightsWhenLow } from "../dsl/module/pinout_schema.ts";
import { compilerOf } from "./bus/compiler_of.ts";
import { paceOf } from "./bus/pace_of.ts";
import { checkBus } from "./checks/check_bus.ts";
import { checkController } from "./checks/check_controller.ts";
import { checkGlass } from "./checks/check_glass.ts";
import { type Context, hasChipSelect, hasReset } from "./context.ts";
import { familyOf } from "./family_of.ts";
import { planFunctions } from "./functions/plan_functions.ts";
import { inertStrings } from "./notes/inert_text.ts";
import { provenanceOf } from "./notes/provenance.ts";
import { waiversOf } from "./notes/waivers_of.ts";
import type { Plan } from "./plan/plan.ts";
import { checkSteps } from "./steps/check_steps.ts";
import { checkSequencesUsed } from "./steps/expand_steps.ts";
import { checkAmendments } from "./steps/find_sequence.ts";
import { planReset } from "./steps/start_up.ts";
import { planAvrPins } from "./wiring/plan_avr_pins.ts";
import { planBoard } from "./wiring/plan_board.ts";
import { planWiring } from "./wiring/plan_wiring.ts";

/** What the caller may choose. */
export interface CompileOptions {
  /** The file stem and C prefix. By default it comes from the module's id. */
  name?: string;
}

/** Decides all that a module's driver does, or reports all that stands in the way. */
export function compile(module: Module, options: CompileOptions = {}): Result<Plan> {
  const name = driverName(module.id, options.name);
  const diagnostics = [...diagnosticsOf(name)];
  const context: Context = { module, controller: module.controller.value, diagnostics };

  const ofFamily = familyOf(context);
  const ofBus = compilerOf(module.bus);
  const isComplete = checkController(context, ofFamily.needs);
  const fits = checkGlass(context, ofFamily);
  const connects = checkBus(context);
  checkSequencesUsed(context);
  checkAmendments(context);
  if (!isComplete) return failure(diagnostics);
  if (!fits || !connects) {
    checkSteps(context);
    return failure(diagnostics);
  }

  const pace = paceOf(context);
  const { family, lit } = ofFamily.plan(context, pace);
  const functions = planFunctions(lit, pace, family, ofFamily.runtime);
  if (!name.ok) return failure(diagnostics);

  const bus = ofBus.plan(context, module.bus, pace, ofFamily.longestRun(family));
  const busSwitchesLight = ofBus.switchesBacklight?.(module.bus) ?? false;
  const hasBacklightPin = module.features.backlight && !busSwitchesLight;
  const plan: Plan = {
    id: module.id,
    name: name.value,
    description: module.description,
    controller: context.controller.name,
    supply: `${module.supply} V`,
    wiring: planWiring(context, hasBacklightPin),
    board: planBoard(module),
    inset: insetOf(module),
    ...provenanceOf(context, ofFamily.citedSequences(family), functions),
    waivers: waiversOf(context),
    hasReset: hasReset(context),
    reset: planReset(context, pace),
    hasChipSelect: hasChipSelect(context),
    hasBacklight: hasBacklightPin || busSwitchesLight,
    hasBacklightPin,
    lightsWhenLow: hasBacklightPin && lightsWhenLow(module.pinout),
    hasLvgl: module.features.lvgl,
    avrPins: planAvrPins(context, hasBacklightPin),
    bus,
    family,
    functions,
  };
  return resultOf(inertStrings(plan), diagnostics);
}

/** The margin that clears the corners of round or rounded glass. */
function insetOf({ geometry }: Module): number {
  if (geometry.family === "character") return 0;
  const { width, height, round, corner_radius = 0 } = geometry;
  const radius = round
    ? Math.max(width, height) / 2
    : Math.min(corner_radius, width / 2, height / 2);
  return Math.ceil(radius * (1 - Math.SQRT1_2));
}
