import type { ChipEvent } from "../../simulator/monitor/chip_event.ts";

/** An instruction that a chip took, with its parameters. */
export interface Sent {
  /** The index of its first event. */
  event: number;
  name?: string;
  /** The code, and then the parameters. */
  units: number[];
  loneNibble: boolean;
  startNs: number;
  endNs: number;
  /** How long the bus then stayed quiet. It is endless if nothing has followed. */
  quietNs: number;
}

/** The instructions that one chip took from event `from` until event `to`. */
export function sentInstructions(
  events: readonly ChipEvent[],
  chip: number,
  from: number,
  to: number,
): Sent[] {
  const sent: Sent[] = [];
  let open: Sent | undefined;
  for (let index = from; index < events.length && (index < to || open !== undefined); index++) {
    const event = events[index]!;
    const write = event.kind === "write" && event.chip === chip ? event : undefined;
    if (write === undefined && event.kind !== "pixels") continue;
    if (write?.role === "parameter" && open !== undefined) {
      open.units.push(write.value);
      open.endNs = write.timeNs;
      continue;
    }
    if (open !== undefined) open.quietNs = (write?.startNs ?? event.timeNs) - open.endNs;
    open = undefined;
    if (write?.role !== "instruction" || index >= to) continue;
    const { instruction: name, value, loneNibble, startNs, timeNs: endNs } = write;
    open = { event: index, name, units: [value], loneNibble, startNs, endNs, quietNs: Infinity };
    sent.push(open);
  }
  return sent;
}
