import type { SpiPlan } from "../../../compiler/plan/bus.ts";
import { amount } from "../constant.ts";
import type { Names } from "../names.ts";
import { pacing } from "./common.ts";

/** Four-wire SPI. */
export const spiNames: Names<SpiPlan> = {
  flags: {
    SPI: () => true,
    FAILURES: () => true,
  },
  constants: (bus) => ({
    exported: [[amount("SPI_CLOCK_HZ", bus.clockHz, "at most"), amount("SPI_MODE", bus.mode)]],
    internal: [pacing(bus)],
  }),
};
