import { compileModule } from "../compiler/compile_module.ts";
import { loadFacts } from "../dsl/datasheet/load_facts.ts";
import { type Screen, screenOf } from "./screen.ts";
import { openSpec, type Spec, valueOrThrow } from "./spec.ts";

/**
 * A display just after power-on, for a generated TypeScript driver to run on with no hardware.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { simulate } from "lcdgen";
 * import { Display } from "./generated/amc2002c-i2c/typescript/amc2002c_i2c.ts";
 *
 * const screen = simulate("amc2002c-i2c");
 * const display = new Display(screen.port);
 * await display.init();
 * await display.print("21°C");
 * assert.deepEqual(screen.text(), ["21°C", ""]);
 * assert.deepEqual(screen.violations(), []);
 * ```
 */
export function simulate(spec: Spec): Screen {
  const { reference, files } = openSpec(spec);
  const { module, plan } = valueOrThrow(compileModule(reference, files), files);
  return screenOf(module, valueOrThrow(loadFacts(module, files), files), plan);
}
