import { hex } from "../../dsl/figures.ts";
import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";
import type { Board } from "../../simulator/setup.ts";
import type { Target } from "../../targets/target.ts";
import { DRIVER_RULES, type Finding } from "../rules/finding.ts";
import type { Trial } from "../trial/trial.ts";
import type { FindingGroup } from "./merge_findings.ts";

/** A trial, and whose it is. */
export interface TargetTrial extends Trial {
  target: Target;
}

/**
 * Holds the traces of each target against the first one's. A difference counts against both. A
 * driver that is known to be wrong is left out, so that it does not drag the others down.
 */
export function compareTraces(trials: TargetTrial[], board: Board): FindingGroup[] {
  const [first, ...others] = trials.filter(({ findings }) => {
    return !findings.some(({ rule }) => rule in DRIVER_RULES);
  });
  if (!first) return [];
  return others.flatMap((other) => {
    const findings = [comparePair(first, other, board)];
    return [first, other].map(({ target }) => ({ target, findings }));
  });
}

function comparePair(first: TargetTrial, other: TargetTrial, { bus }: Board): Finding {
  // MicroPython strobes an 8080 bus pin by pin, in whole microseconds.
  const isTimed = bus.kind !== "i8080" || ![first.target, other.target].includes("micropython");
  const rule = "same-trace";
  for (const [during, events] of Object.entries(other.traces)) {
    const reference = first.traces[during];
    if (!reference) continue;
    const [expected, actual] = [linesOf(reference, isTimed), linesOf(events, isTimed)];
    const index = [...expected, "nothing more"].findIndex((line, at) =>
      line !== (actual[at] ?? "nothing more")
    );
    if (index < 0) continue;
    return {
      rule,
      status: "fail",
      expected: `${expected[index] ?? "nothing more"} as event ${index}, as in ${first.target}`,
      actual: `${actual[index] ?? "nothing more"} in ${other.target}`,
      during,
    };
  }
  const actual = isTimed ? "the same units and times" : "the same units; times are not compared";
  return { rule, status: "pass", expected: `the trace of ${first.target}`, actual };
}

/** How often a driver looks at the data lines during a read is its own affair. */
function linesOf(events: ChipEvent[], isTimed: boolean): string[] {
  return events.flatMap((event) => {
    return event.kind === "read" ? [] : describe(event) + (isTimed ? ` at ${event.timeNs} ns` : "");
  });
}

function describe(event: Exclude<ChipEvent, { kind: "read" }>): string {
  switch (event.kind) {
    case "write":
      return `${event.isData ? "data" : "command"} ${hex(event.value)}${
        event.chip ? " on E2" : ""
      }`;
    case "pixels":
      return `${event.count} pixel units with the checksum ${hex(event.hash >>> 0)}`;
    case "reset":
      return `reset ${event.level ? "high" : "low"}`;
    case "backlight":
      return `backlight ${event.on ? "on" : "off"}`;
  }
}
