import type { Verdict } from "../verify/verdict/verdict.ts";
import { driversOf, type GenerateOptions } from "./drivers_of.ts";
import { openSpec, type Spec, valueOrThrow } from "./spec.ts";
import { verifyDrivers } from "./verify_drivers.ts";

/**
 * Runs a spec's drivers on a simulated controller, and checks them against the datasheet.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { verify } from "lcdgen";
 *
 * const yaml = "{ format: 1, id: hasty, extends: amc2002c-i2c, timing: { power_on: 1 ms } }";
 * const verdict = await verify({ yaml }, { targets: ["typescript"] });
 * assert.equal(verdict.ok, false);
 * ```
 */
export async function verify(spec: Spec, options: GenerateOptions = {}): Promise<Verdict> {
  const { files } = openSpec(spec);
  const [verdict] = valueOrThrow(await verifyDrivers(await driversOf(spec, options)), files);
  return verdict!;
}
