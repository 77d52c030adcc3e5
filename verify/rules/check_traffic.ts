import type { Outcome } from "../../simulator/monitor/outcome.ts";
import { TRAFFIC_RULES, type TrafficRule } from "../../simulator/monitor/rule_names.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { skipped } from "./skipped.ts";

/** For every rule of the bus and the chip: its violations so far, or else its closest pass. */
export function checkTraffic(simulator: Simulator): Outcome[] {
  const { violations } = simulator;
  return (Object.keys(TRAFFIC_RULES) as TrafficRule[]).flatMap((rule) => {
    const broken = violations.filter((violation) => violation.rule === rule);
    if (broken.length > 0) return broken;
    return simulator.closestPass(rule) ?? skipped(rule, "it does not apply to this traffic");
  });
}
