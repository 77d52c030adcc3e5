import type { GeneratedFile } from "../targets/target.ts";
import { driversOf, type GenerateOptions } from "./drivers_of.ts";
import type { Spec } from "./spec.ts";

/**
 * Compiles a spec to files, at paths that start with their target. It neither verifies nor writes.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { generate } from "lcdgen";
 *
 * const files = await generate("amc2002c-i2c", { targets: ["c"], name: "lcd" });
 * assert.ok(files.some((file) => file.path === "c/lcd.h"));
 * ```
 */
export async function generate(
  spec: Spec,
  options: GenerateOptions = {},
): Promise<GeneratedFile[]> {
  const [driver] = await driversOf(spec, options);
  return Object.entries(driver!.outputs).flatMap(([target, files]) => {
    return files.map((file) => ({ ...file, path: `${target}/${file.path}` }));
  });
}
