import { z } from "zod";
import { voltage } from "./quantities.ts";

/** The keys of a supply's range, which controller specs and datasheet files share. */
export const supplyRange = {
  min: voltage.describe("The lowest logic supply."),
  max: voltage.describe("The highest logic supply."),
  gaps: z.array(z.strictObject({
    above: voltage.describe("The highest supply of the range below."),
    below: voltage.describe("The lowest supply of the range above."),
  })).default([]).describe("Stretches between the two that the part is not rated for, in order."),
};

/** The supplies that a part is rated for. */
export interface SupplyRange {
  min: number;
  max: number;
  gaps: { above: number; below: number }[];
}

/** Whether a part is rated for a supply. */
export function isRatedFor({ min, max, gaps }: SupplyRange, volts: number): boolean {
  const isInGap = gaps.some(({ above, below }) => volts > above && volts < below);
  return volts >= min && volts <= max && !isInGap;
}

/** Such as "2.4 V to 3.6 V, or 4.4 V to 5.5 V". */
export function formatSupply({ min, max, gaps }: SupplyRange): string {
  const breaks = gaps.map(({ above, below }) => `${above} V, or ${below} V to `);
  return `${min} V to ${breaks.join("")}${max} V`;
}
