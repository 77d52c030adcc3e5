import type { I8080Plan } from "../../../compiler/plan/bus.ts";
import { amount, type Constant } from "../constant.ts";
import type { Names } from "../names.ts";

/** An 8080-style bus. */
export const i8080Names: Names<I8080Plan> = {
  flags: {
    RS_PIN: () => true,
    I8080: () => true,
    WORDS: (bus) => bus.width === 16,
    WORD_READS: (bus) => bus.read !== undefined,
  },
  constants: (bus) => ({
    exported: [writeTimes(bus), readTimes(bus)],
    internal: [bus.read ? [amount("DUMMY_READS", bus.read.dummies, "before a pixel")] : []],
  }),
};

function writeTimes({ writeCycle: normal, fastWriteCycle: fast }: I8080Plan): Constant[] {
  const times = [
    amount("WRITE_CYCLE_NS", normal.cycle, "the least times of a write cycle"),
    amount("WRITE_LOW_NS", normal.low),
    amount("WRITE_HIGH_NS", normal.high),
    amount("ADDRESS_SETUP_NS", normal.addressSetup),
    amount("ADDRESS_HOLD_NS", normal.addressHold),
    amount("DATA_SETUP_NS", normal.dataSetup),
    amount("DATA_HOLD_NS", normal.dataHold),
  ];
  if (!fast) return times;
  return [
    ...times,
    amount("FAST_WRITE_CYCLE_NS", fast.cycle, "while fast write is on"),
    amount("FAST_WRITE_LOW_NS", fast.low),
    amount("FAST_WRITE_HIGH_NS", fast.high),
  ];
}

function readTimes({ read }: I8080Plan): Constant[] {
  if (!read) return [];
  return [
    amount("READ_CYCLE_NS", read.cycle, "the least times of a read cycle"),
    amount("READ_LOW_NS", read.low, "data is valid by its end"),
    amount("READ_HIGH_NS", read.high),
    amount("READ_SETUP_NS", read.addressSetup),
  ];
}
