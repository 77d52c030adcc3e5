import type { PortTiming } from "../../simulator/setup.ts";

/** The speeds of a port that takes a driver's published constants at their word. */
export function portTimingOf(constants: Record<string, number>): PortTiming {
  const cycleOf = (prefix: string): PortTiming["writeCycle"] => {
    const cycle = constants[`${prefix}_CYCLE_NS`];
    return cycle === undefined ? undefined : {
      cycle,
      low: constants[`${prefix}_LOW_NS`] ?? 0,
      high: constants[`${prefix}_HIGH_NS`] ?? 0,
      addressSetup: constants.ADDRESS_SETUP_NS ?? 0,
      addressHold: constants.ADDRESS_HOLD_NS ?? 0,
      dataSetup: constants.DATA_SETUP_NS ?? 0,
      dataHold: constants.DATA_HOLD_NS ?? 0,
    };
  };
  const read = cycleOf("READ");
  return {
    clockHz: constants.I2C_CLOCK_HZ ?? constants.SPI_CLOCK_HZ,
    spiMode: constants.SPI_MODE,
    writeCycle: cycleOf("WRITE"),
    fastWriteCycle: cycleOf("FAST_WRITE"),
    readCycle: read && { ...read, addressSetup: constants.READ_SETUP_NS ?? 0 },
  };
}
