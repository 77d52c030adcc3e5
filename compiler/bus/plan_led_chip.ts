import type { LedChip } from "../../dsl/buses/led_chip.ts";
import type { LedChipPlan } from "../plan/bus.ts";

interface Traits extends Pick<LedChipPlan, "source" | "wake" | "cleared" | "steps"> {
  /** The register with the level of output 0. Those of the others follow it. */
  firstLevel: number;
  /** The register with two bits for each output, and the two that let it show its level. */
  switches: number;
  on: number;
}

const CHIPS: Record<LedChip["chip"], Traits> = {
  // MODE2 is cleared: open drain, as Seeed's library has it.
  pca9632: {
    source: "NXP Rev. 5, pp.10-11",
    wake: { register: 0x00, value: 0x00, waitUs: 500 },
    cleared: 0x01,
    firstLevel: 0x02,
    steps: 256,
    switches: 0x08,
    on: 0b10,
  },
  // Reconstructed from Seeed's library and drivers for the KTD2026, which has the same registers.
  // 0x1C keeps it on while the bus is in use. Its reset is not used: a KTD2026 does not acknowledge it.
  sgm31323: {
    source: "reconstructed",
    wake: { register: 0x00, value: 0x1C, waitUs: 200 },
    firstLevel: 0x06,
    steps: 192,
    switches: 0x04,
    on: 0b01,
  },
};

/** The registers and values that drive an RGB backlight. */
export function planLedChip({ chip, address, outputs }: LedChip): LedChipPlan {
  const { firstLevel, switches, on, ...traits } = CHIPS[chip];
  return {
    name: chip.toUpperCase(),
    address,
    ...traits,
    levelRegisters: outputs.map((output) => firstLevel + output),
    switches: { register: switches, on: outputs.map((output) => on << 2 * output) },
  };
}
