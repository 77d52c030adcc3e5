import { diagnosticsOf, failure, type Result, resultOf } from "../dsl/diagnostic.ts";
import { driverName } from "../dsl/driver_name.ts";
import type { Module } from "../dsl/load_module.ts";
import { planCharacter } from "./character/plan_character.ts";
import { checkBus } from "./checks/check_bus.ts";
import { checkController } from "./checks/check_controller.ts";
import { checkGlass } from "./checks/check_glass.ts";
import { type Context, hasReset } from "./context.ts";
import type { FamilyPlan } from "./plan/family.ts";
import { inertStrings } from "./notes/inert_text.ts";
import { type Pace, paceOf } from "./bus/pace.ts";
import { planColor } from "./color/plan_color.ts";
import { planMonochrome } from "./monochrome/plan_monochrome.ts";
import type { Plan } from "./plan/plan.ts";
import { planAvrPins } from "./wiring/plan_avr_pins.ts";
import { planBus } from "./bus/plan_bus.ts";
import { planWiring } from "./wiring/plan_wiring.ts";
import { provenanceOf } from "./notes/provenance.ts";
import { checkSteps } from "./steps/check_steps.ts";
import { checkSequencesUsed } from "./steps/expand_steps.ts";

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

  const isComplete = checkController(context);
  const fits = checkGlass(context);
  const connects = checkBus(context);
  checkSequencesUsed(context);
  if (!isComplete) return failure(diagnostics);
  if (!fits || !connects) {
    checkSteps(context);
    return failure(diagnostics);
  }

  const pace = paceOf(context);
  const family = planFamily(context, pace);
  if (!name.ok) return failure(diagnostics);

  const bus = planBus(context, pace);
  const hasBackpackSwitch = bus.kind === "pcf8574" && bus.pins.backlight !== 0;
  const hasBacklightPin = module.features.backlight && !hasBackpackSwitch;
  const plan: Plan = {
    id: module.id,
    name: name.value,
    description: module.description,
    controller: context.controller.name,
    supply: `${module.supply} V`,
    wiring: planWiring(context, hasBacklightPin),
    ...provenanceOf(context, family),
    hasReset: hasReset(context),
    hasBacklightPin,
    avrPins: planAvrPins(context, hasBacklightPin),
    bus,
    family,
  };
  return resultOf(inertStrings(plan), diagnostics);
}

function planFamily(context: Context, pace: Pace): FamilyPlan {
  switch (context.controller.family) {
    case "character":
      return planCharacter(context, pace);
    case "color":
      return planColor(context, pace);
    case "monochrome":
      return planMonochrome(context, pace);
  }
}
