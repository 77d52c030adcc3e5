import type { Spi3Plan, SpiPlan } from "../../../compiler/plan/bus.ts";
import { amount } from "../constant.ts";
import type { Names } from "../names.ts";
import { pacing, spiSettings } from "./common.ts";

/** Four-wire SPI. */
export const spiNames: Names<SpiPlan> = {
  flags: {
    RS_PIN: () => true,
    SYNC_BYTE: (bus) => bus.hasSyncByte ?? false,
    SPI: () => true,
    FAILURES: () => true,
  },
  constants: (bus) => ({
    exported: [spiSettings(bus)],
    internal: [pacing(bus)],
  }),
};

/** Three-wire SPI. */
export const spi3Names: Names<Spi3Plan> = {
  flags: {
    SPI: () => true,
    FAILURES: () => true,
  },
  constants: (bus) => ({
    exported: [spiSettings(bus)],
    internal: [
      [
        amount("MAX_WORDS", bus.maxWords, "of 9 bits, in one transfer"),
        amount("MAX_TRANSFER", bus.maxTransfer, "bytes"),
      ],
      pacing(bus),
    ],
  }),
};
