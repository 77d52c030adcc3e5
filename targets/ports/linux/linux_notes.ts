import type { Plan } from "../../../compiler/plan/plan.ts";
import { linuxFlags } from "./linux_flags.ts";

/** A README's paragraphs on Linux itself. `sharesBus` is that key of the wiring, in its language. */
export function linuxNotes(plan: Plan, sharesBus: string): string[] {
  const { bus } = plan;
  const { GPIO, IDLE_EDGE } = linuxFlags(plan);
  return [
    GPIO &&
    "Pins are GPIO line numbers: change them to your wiring. They need Linux 5.10 or later. " +
      "The port finds a Raspberry Pi's header by its label, and takes chip 0 on other boards.",
    IDLE_EDGE && plan.hasReset &&
    `If a device in another SPI mode is on the same bus, wire CS and set \`${sharesBus}\`.`,
    "address" in bus &&
    `Linux fixes the I2C clock, which must not exceed ${bus.clockHz} Hz ` +
      "(`dtparam=i2c_arm_baudrate` on a Raspberry Pi). The port warns if it finds a faster one.",
  ].filter((note) => note !== false);
}
