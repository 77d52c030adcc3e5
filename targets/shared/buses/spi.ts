import type { SpiPlan } from "../../../compiler/plan/bus.ts";
import type { Names } from "../names.ts";
import { pacing, spiSettings } from "./common.ts";

/** Four-wire SPI. */
export const spiNames: Names<SpiPlan> = {
  flags: {
    RS_PIN: () => true,
    SPI: () => true,
    FAILURES: () => true,
  },
  constants: (bus) => ({
    exported: [spiSettings(bus)],
    internal: [pacing(bus)],
  }),
};
