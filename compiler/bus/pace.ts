import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { BusPlan } from "../plan/bus.ts";

/** The longest delay that a port is asked for. It suits `delayMicroseconds` on AVR. */
export const LONGEST_DELAY = 16000;

/** How fast the controller may be fed on the module's bus. */
export interface Pace {
  /** The execution times, with their margin. */
  commandNs: number;
  dataNs: number;
  clearNs: number;
  streamed: boolean;
  /** Idle bytes that a backpack needs after each unit. */
  padding: number;
  commandWaitUs: number;
  dataWaitUs: number;
  /** What a slow instruction needs on top of `commandWaitUs`. */
  longWaitUs: number;
}

/** Whether a driver sends pixels in runs, which leave no time between units. */
export function needsStream(controller: Controller): boolean {
  if (controller.family === "monochrome") return controller.memory.word_rows === undefined;
  return controller.family !== "character";
}

/** What every bus's plan takes over from the pace. */
export function pacingOf(
  { streamed, commandWaitUs, dataWaitUs }: Pace,
): Pick<BusPlan, "streamed" | "commandWaitUs" | "dataWaitUs"> {
  return { streamed, commandWaitUs, dataWaitUs };
}
