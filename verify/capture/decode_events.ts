import type { Facts } from "../../dsl/datasheet/facts.ts";
import type { ChipEvent, WriteEvent } from "../../simulator/monitor/chip_event.ts";

/** One line of the decoded traffic: an instruction with its parameters, or a run of one kind. */
export interface Decoded {
  kind: "instruction" | "data" | "lost" | "read" | "reset" | "backlight";
  timeNs: number;
  endNs: number;
  /** 1 for the controller on E2, and else absent. */
  chip?: number;
  /** An instruction's name in the datasheet, unless it is unknown. */
  name?: string;
  /** The code and its parameters, or the first of a run. Pixels are only counted. */
  bytes: number[];
  count: number;
  /** The byte is a lone nibble, which stands in its upper four bits. */
  loneNibble?: true;
  /** Such as "function set: DL=0 N=1 F=0". */
  meaning: string;
}

const MOST_BYTES = 257;

/** Groups a controller's events as a datasheet's table does. */
export function decodeEvents(events: readonly ChipEvent[], facts: Facts): Decoded[] {
  const lines: Decoded[] = [];
  /** The latest line of each controller. */
  const open: (Decoded | undefined)[] = [];
  for (const event of events) {
    const chip = "chip" in event ? event.chip : 0;
    const line = open[chip];
    if (line !== undefined && continues(line, event, facts)) extend(line, event);
    else lines.push(open[chip] = { ...lineOf(event), ...chip > 0 && { chip } });
    if (event.kind === "backlight") open[chip] = line;
  }
  return lines;
}

function continues(line: Decoded, event: ChipEvent, { execution }: Facts): boolean {
  if (event.kind === "read") return line.kind === "read" && line.meaning === lineOf(event).meaning;
  if (event.kind !== "write" || event.role === "instruction") return false;
  // A chip that is never busy loses data only where it takes no more parameters.
  const isSpare = event.role === "lost" && event.isData && execution === undefined;
  if (line.kind === "instruction") return event.role === "parameter" || isSpare;
  return line.kind === kindOf(event);
}

function extend(line: Decoded, event: ChipEvent): void {
  if (!("value" in event)) return;
  line.endNs = event.timeNs;
  if (line.count++ < MOST_BYTES) line.bytes.push(event.value);
  if (event.kind !== "write" || event.role !== "parameter") return;
  const fields = event.meaning.slice(`${line.name}:`.length);
  line.meaning += line.meaning === line.name && fields !== "" ? `:${fields}` : fields;
}

function kindOf({ role }: WriteEvent): Decoded["kind"] {
  return role === "memory" ? "data" : role === "lost" ? "lost" : "instruction";
}

function lineOf(event: ChipEvent): Decoded {
  // What stands at the start of a capture has stood for an unknown time.
  const timeNs = Math.max(0, event.timeNs);
  const once = { timeNs, endNs: timeNs, bytes: "value" in event ? [event.value] : [], count: 1 };
  switch (event.kind) {
    case "write": {
      const { startNs, instruction: name, meaning, loneNibble } = event;
      const details = { ...name && { name }, ...loneNibble && { loneNibble }, meaning };
      return { kind: kindOf(event), ...once, timeNs: startNs, ...details };
    }
    case "pixels":
      return { kind: "data", ...once, endNs: event.endNs, count: event.count, meaning: "pixels" };
    case "read":
      return { kind: "read", ...once, meaning: event.isData ? "read data" : "read status" };
    case "reset":
      return { kind: "reset", ...once, meaning: event.level ? "reset ends" : "reset begins" };
    case "backlight":
      return { kind: "backlight", ...once, meaning: `backlight ${event.on ? "on" : "off"}` };
  }
}
