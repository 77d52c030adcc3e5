import { hex } from "../dsl/diagnostics/wording.ts";
import type { Target } from "../targets/target.ts";
import type { Finding } from "./finding.ts";
import type { ChipEvent } from "./simulator/chip_event.ts";
import type { Board } from "./simulator/setup.ts";
import type { Trial } from "./trial.ts";

/** A trial, and whose it is. */
export interface TargetTrial extends Trial {
  target: Target;
}

/** Holds one target's traces against another's, in the scenarios that both have run. */
export function compareTraces(first: TargetTrial, other: TargetTrial, { bus }: Board): Finding {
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
      expected: `${expected[index] ?? "nothing more"} as event ${index}, like ${first.target}`,
      actual: actual[index] ?? "nothing more",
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
