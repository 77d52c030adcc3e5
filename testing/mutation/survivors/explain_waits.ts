/** Finds the fact that a shortened wait still meets. */
import type { Citation } from "../../../dsl/citation.ts";
import { rowsAt } from "../../../dsl/datasheet/facts.ts";
import { formatTime } from "../../../dsl/figures.ts";
import { busRows } from "../../../simulator/bus_rows.ts";
import type { ChipEvent } from "../../../simulator/monitor/chip_event.ts";
import { prescribedFlows } from "../../../verify/rules/prescriptions.ts";
import type { Subject } from "../../../verify/scenarios/subject.ts";
import type { Examined } from "../examine.ts";
import type { Explanation } from "../mutant.ts";

interface Minimum {
  ns: number;
  source: Citation;
}

/** For two trials that sent the same units. It tells of the pause that has shrunk the most. */
export function explainWaits({ trial, subject }: Examined, sound: Examined): Explanation {
  const [pause] = Object.entries(trial.traces)
    .flatMap(([scenario, events]) =>
      events.map((_, index) => {
        const ns = pauseBefore(events, index);
        const lostNs = pauseBefore(sound.trial.traces[scenario]!, index) - ns;
        return { ns, lostNs, previous: events[index - 1] };
      })
    )
    .sort((a, b) => b.lostNs - a.lostNs);
  if (!pause || pause.lostNs <= 0) return { reason: "not-sooner", evidence: "no pause is shorter" };
  const { ns, previous } = pause;
  const found = `${formatTime(ns)} after ${nameOf(previous)}`;
  // A longer minimum belongs to another place in the flows, or verification would have failed.
  const [met] = minimaAfter(previous, subject).filter((minimum) =>
    minimum.ns > 0 && minimum.ns <= ns
  )
    .sort((a, b) => b.ns - a.ns);
  if (!met) return { reason: "wait-unstated", evidence: found };
  const evidence = `${found}; ${formatTime(met.ns)} are needed (${met.source.text})`;
  return { reason: "wait-meets-fact", evidence };
}

function pauseBefore(events: ChipEvent[], index: number): number {
  const previous = events[index - 1];
  const sinceNs = previous?.kind === "pixels" ? previous.endNs : previous?.timeNs ?? 0;
  return events[index]!.timeNs - sinceNs;
}

function nameOf(event: ChipEvent | undefined): string {
  if (event === undefined) return "power-on";
  if (event.kind === "reset") return event.level ? "reset" : "reset goes low";
  return event.kind === "write" ? event.instruction ?? "data" : event.kind;
}

/** Every least time that the facts give from such an event to the next. */
function minimaAfter(event: ChipEvent | undefined, subject: Subject): Minimum[] {
  const { facts, board, oscillator } = subject;
  const name = nameOf(event);
  const waits = (rows: { wait: number; source: Citation }[]): Minimum[] => {
    return rows.map(({ wait, source }) => ({ ns: wait, source }));
  };
  if (event === undefined) return waits(rowsAt(facts.power_on ?? [], board.supply));
  if (event.kind === "reset" && !event.level) {
    return facts.reset ? [{ ns: facts.reset.pulse, source: facts.reset.source }] : [];
  }
  const minima = waits(facts.gaps.filter(({ after }) => after === name));
  if (event.kind === "reset") return minima;
  const flows = [...new Set(facts.flows.map(({ flow }) => flow))]
    .flatMap((flow) => prescribedFlows({ facts, board }, flow));
  for (const steps of flows.map(({ groups }) => groups.flat())) {
    for (const [index, step] of steps.entries()) {
      const isLike = step.loneNibble
        ? "loneNibble" in event && event.loneNibble
        : step.name === name;
      const ns = Math.max(step.waitNs, steps[index + 1]?.afterNs ?? 0);
      if (isLike) minima.push({ ns, source: step.source });
    }
  }
  if (facts.execution) {
    const does = facts.instructions[name]?.does;
    const kind = does === "clear" || does === "home" ? "clear" : name === "data" ? name : "command";
    const ns = Math.round(facts.execution[kind] * oscillator.slowest);
    minima.push({ ns, source: facts.execution.source });
  }
  if (board.bus.kind !== "i8080") return minima;
  const cycles = busRows(facts, "i8080", board.supply);
  return [...minima, ...cycles.map(({ cycle, source }) => ({ ns: cycle, source }))];
}
