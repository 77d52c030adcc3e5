import type { Plan } from "../../../compiler/plan/plan.ts";
import { arduinoBus } from "./buses.ts";
import { pinsOf } from "./pins_of.ts";
import { wrappedList } from "./render_cpp.ts";

/** A parameter of a constructor. */
export interface Parameter {
  name: string;
  declaration: string;
}

/** What the display's class and its port both take: pins, then the bus object with a default. */
export function parametersOf(plan: Plan): Parameter[] {
  const pins = pinsOf(plan).map(({ name }) => ({ name, declaration: `uint8_t ${name}` }));
  return [...pins, ...arduinoBus(plan).arguments];
}

/** A constructor with those parameters and an empty body. */
export function constructorOf(plan: Plan, className: string, initializers: string[]): string {
  const declarations = parametersOf(plan).map(({ declaration }) => declaration);
  return wrappedList(`explicit ${className}(`, declarations, ")\n") +
    wrappedList("    : ", initializers, " {}");
}
