import { combine, type Result } from "../dsl/diagnostic.ts";
import type { Verdict } from "../verify/verdict/verdict.ts";
import { verifyModules } from "../verify/verify_modules.ts";
import type { Driver } from "./generate_drivers.ts";

/** Runs drivers against their datasheets. It fails only if a datasheet does not load. */
export async function verifyDrivers(
  drivers: Driver[],
  onProgress?: (done: number, total: number) => void,
): Promise<Result<Verdict[]>> {
  const facts = combine(drivers.map((driver) => driver.facts));
  if (!facts.ok) return facts;
  const jobs = drivers.map((driver, index) => ({ ...driver, facts: facts.value[index]! }));
  return { ...facts, value: await verifyModules(jobs, { onProgress }) };
}
