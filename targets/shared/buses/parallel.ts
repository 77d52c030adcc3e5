import type { ParallelPlan } from "../../../compiler/plan/bus.ts";
import type { Plan } from "../../../compiler/plan/plan.ts";
import { amount, code, type Constant, type Constants } from "../constant.ts";
import type { Names } from "../names.ts";
import { pacing } from "./common.ts";

/** The bits of `levels` in the parallel port's `set_control`. */
const CONTROL_PINS = { rs: 1, e: 2, rw: 4, e2: 8 } as const;

/** RS, E and 4 or 8 data lines. */
export const parallelNames: Names<ParallelPlan> = {
  flags: {
    RS_PIN: () => true,
    PARALLEL: () => true,
    // Setting a pin cannot fail, but waiting for a busy flag can.
    FAILURES: (bus) => bus.busyFlag !== undefined,
    SYNC: () => true,
    READS: (bus) => bus.reads,
    FOUR_BITS: (bus) => bus.width === 4,
    BUSY_FLAG: (bus) => bus.busyFlag !== undefined,
    PROBE: (bus) => bus.busyFlag !== undefined,
  },
  constants: parallelConstants,
};

/** The exact times, for a port that counts CPU cycles. */
export function cycleTimes({ timesNs }: ParallelPlan): Constant[] {
  return [
    amount("LOW_NS", timesNs.low, "E low: address setup, and the rest of the cycle"),
    amount("PULSE_NS", timesNs.pulse, "E high"),
    amount("HOLD_NS", timesNs.hold),
    amount("COMMAND_NS", timesNs.command, "execution time and margin"),
    amount("DATA_NS", timesNs.data),
  ];
}

function parallelConstants(bus: ParallelPlan, { family }: Plan): Constants {
  const hasTwoChips = family.kind === "character" && family.secondChipRow !== undefined;
  const pins = [code("PIN_RS", CONTROL_PINS.rs), code("PIN_E", CONTROL_PINS.e)];
  if (bus.reads) pins.push(code("PIN_RW", CONTROL_PINS.rw));
  if (hasTwoChips) pins.push(code("PIN_E2", CONTROL_PINS.e2));
  const times = [
    amount("SETUP_US", bus.setupUs, `RS to E, at least ${bus.timesNs.setup} ns`),
    amount("PULSE_US", bus.pulseUs, `E high, at least ${bus.timesNs.pulse} ns`),
    amount("HOLD_US", bus.holdUs, `E low, for a cycle of at least ${bus.timesNs.cycle} ns`),
    ...pacing(bus),
  ];
  const polling = bus.busyFlag
    ? [code("BUSY_FLAG", bus.busyFlag.mask), amount("POLL_LIMIT", bus.busyFlag.pollLimit)]
    : [];
  const chips = [code("FIRST_CHIP", CONTROL_PINS.e), code("SECOND_CHIP", CONTROL_PINS.e2)];
  return { exported: [pins], internal: [times, polling, chips] };
}
