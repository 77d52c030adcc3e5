/** How a module is wired to the board that runs MicroPython: as the generated main.py says. */
import type { BoardPin } from "../../compiler/plan/board.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import { parametersOf } from "../../targets/micropython/parameters.ts";
import { PINS } from "./machine_board.ts";

/** The constructor's keyword arguments that are pins, as GPIO numbers. */
export function pinsOf(plan: Plan): Record<string, BoardPin | BoardPin[] | undefined> {
  return Object.fromEntries(
    parametersOf(plan).flatMap(({ name, pins = [] }) => {
      return pins.length > 0 ? [[name, name in PINS ? pins[0] : pins]] : [];
    }),
  );
}

/** Each GPIO number, with the number of the module's signal that it drives. */
export function wiresOf(plan: Plan): [gpio: BoardPin, signal: number][] {
  const signals = new Map<string, number>(Object.entries(PINS));
  return parametersOf(plan).flatMap(({ name, pins = [] }) =>
    pins.map((gpio, line): [BoardPin, number] => [gpio, signals.get(name) ?? line])
  );
}
