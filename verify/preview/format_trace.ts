/** The annotated sequence: time, raw value, meaning and source. */
import type { Step } from "../../compiler/plan/sequence.ts";
import type { Citation } from "../../dsl/citation.ts";
import { formatTime, hex, paddedHex } from "../../dsl/figures.ts";
import type { ChipEvent, WriteEvent } from "../../simulator/monitor/chip_event.ts";
import { stepsOfEvents } from "../calls/event_steps.ts";
import { formatCall } from "../calls/script.ts";
import { formatTable } from "../report/format_table.ts";
import type { Run, Specimen } from "./run_driver.ts";

const TIME_HEADING = "time (ms)";
const TIME_WIDTH = 11;

/** A table for each call. Times count from power-on to the moment when a unit is latched. */
export function formatTrace(specimen: Specimen, { simulator, calls }: Run): string {
  return calls.flatMap(({ call, eventCount }, index) => {
    const events = simulator.events.slice(calls[index - 1]?.eventCount ?? 0, eventCount);
    if (events.length === 0) return [];
    const steps = stepsOfEvents(specimen.plan, call, events);
    const rows = events.flatMap((event, at) => {
      const next = events[at + 1];
      // Of a run of polls, the last tells when the controller was ready.
      if (isPoll(event) && next !== undefined && isPoll(next)) return [];
      const step = steps[at];
      const time = (event.timeNs / 1e6).toFixed(4).padStart(TIME_WIDTH);
      const [unit, value, meaning] = describe(specimen, event);
      const opensStep = step !== undefined && step !== steps[at - 1];
      const source = sourceOf(specimen, event, step);
      const cited = source && (opensStep || !step) ? `${source.standing}: ${source.text}` : "";
      const pin = specimen.module.chips === 2 && "chip" in event ? ` E${event.chip + 1}` : "";
      return [[
        time,
        unit + pin,
        value,
        opensStep && !isLost(event) ? step.meaning : meaning,
        cited,
      ]];
    });
    const heading = [TIME_HEADING.padStart(TIME_WIDTH), "unit", "value", "meaning", "source"];
    return `${formatCall(call)}\n${formatTable([heading, ...rows])}`;
  }).join("\n\n");
}

function isPoll(event: ChipEvent): boolean {
  return event.kind === "read" && !event.isData;
}

function isLost(event: ChipEvent): boolean {
  return event.kind === "write" && event.role === "lost";
}

function describe({ module: { bus } }: Specimen, event: ChipEvent): [string, string, string] {
  const isWide = bus.kind === "i8080" && bus.width === 16;
  switch (event.kind) {
    case "reset":
      return ["reset", event.level ? "high" : "low", event.level ? "reset ends" : "reset begins"];
    case "backlight":
      return ["backlight", event.on ? "on" : "off", ""];
    case "read":
      return ["read", hex(event.value), event.isData ? "read data" : "busy flag and address"];
    case "pixels": {
      const count = `${event.count} ${isWide ? "word" : "byte"}${event.count === 1 ? "" : "s"}`;
      return ["data", "...", `${count} of pixels in ${formatTime(event.endNs - event.timeNs)}`];
    }
    case "write": {
      const { isData, loneNibble, value } = event;
      if (loneNibble) return ["nibble", hex(value).slice(0, -1), event.meaning];
      return [isData ? "data" : "command", paddedHex(value, isWide ? 4 : 2), meaningOf(event)];
    }
  }
}

function meaningOf({ role, value, meaning }: WriteEvent): string {
  const character = String.fromCharCode(value);
  // Every ROM has these where ASCII has them.
  return role === "memory" && /[ -Z]|[a-z]/.test(character)
    ? `${meaning}: "${character}"`
    : meaning;
}

/** The source of a fixed step, or else the datasheet's table that the instruction stands in. */
function sourceOf({ facts }: Specimen, event: ChipEvent, step?: Step): Citation | undefined {
  if (step?.source !== undefined) return step.source;
  if (event.kind !== "write" || event.role !== "instruction" || !event.instruction) {
    return undefined;
  }
  return facts.instructions[event.instruction]?.source ?? facts.source;
}
