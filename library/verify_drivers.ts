import { loadFacts } from "../dsl/datasheet/load_facts.ts";
import { combine, type Result } from "../dsl/diagnostic.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import type { Verdict } from "../verify/verdict/verdict.ts";
import { verifyModules } from "../verify/verify_modules.ts";
import type { Driver } from "./generate_drivers.ts";

/** Runs drivers against their datasheets. It fails only if a datasheet does not load. */
export async function verifyDrivers(
  drivers: Driver[],
  specs: SpecFiles,
  onProgress?: (done: number, total: number) => void,
): Promise<Result<Verdict[]>> {
  const facts = combine(drivers.map(({ module }) => loadFacts(module, specs)));
  if (!facts.ok) return facts;
  const jobs = drivers.map((driver, index) => ({ ...driver, facts: facts.value[index]! }));
  return { ...facts, value: await verifyModules(jobs, { onProgress }) };
}
