import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";
import { isHarm } from "../../simulator/monitor/is_harm.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { assume } from "./assume.ts";
import type { Found } from "./channels/find_wiring.ts";
import type { Survey } from "./channels/survey.ts";
import { betterPins, pinsFault, swapFault } from "./channels/wiring_faults.ts";
import { isEmpty } from "./ending.ts";
import { isUndersampled } from "./legibility.ts";
import { play } from "./play.ts";
import { Replay } from "./replay.ts";
import { trafficOf } from "./traffic_of.ts";

const FEWEST_KNOWN = 3;

/** Finds wires that make far more sense in another order. `hasHarm`: the replay shows other harm. */
export function crossedWires(
  { scene, simulator, assumptions }: Replay,
  survey: Survey,
  { wiring, better }: Found,
  hasHarm: boolean,
): Outcome[] {
  // The order of data lines is judged by the look of the text, so alone it is no proof.
  const isSpoilt = hasHarm || isEmpty(simulator.glass());
  const pins = betterPins(scene);
  if (pins !== undefined) return [{ ...pinsFault(pins), status: isSpoilt ? "fail" : "warning" }];
  if (better === undefined) return [];
  const other = trafficOf({ ...survey, samples: survey.head }, better, scene.facts, scene.board);
  const replay = new Replay(other.scene, { ...assume(other.scene), oscillator: 0 });
  if (isUndersampled(replay, play(replay, other.samples).meter, {})) return [];
  // With the clock stuck, any other line makes more bytes than it does.
  const isKnown = (event: ChipEvent): boolean => event.kind === "write" && !!event.instruction;
  if (
    replay.simulator.events.filter(isKnown).length < FEWEST_KNOWN &&
    replay.course.counts.drawn === 0
  ) return [];
  const fault = swapFault(wiring, better, survey.channels);
  if (scene.board.bus.kind !== "parallel") return [fault];
  if (replay.course.faults.some(isHarm) || replay.course.firstShownNs === undefined) return [];
  const hasFoundInit = assumptions.start === "running" && replay.assumptions.start === "init";
  return [{ ...fault, status: isSpoilt || hasFoundInit ? "fail" : "warning" }];
}
