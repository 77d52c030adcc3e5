/**
 * lcdgen as a library: generate drivers, verify them, and test screens on a simulated display.
 * @module
 */
export type { Diagnostic } from "./dsl/diagnostic.ts";
export type { GenerateOptions } from "./library/drivers_of.ts";
export { generate } from "./library/generate.ts";
export type { Screen } from "./library/screen.ts";
export { simulate } from "./library/simulate.ts";
export { type Spec, SpecError } from "./library/spec.ts";
export { verify } from "./library/verify.ts";
export type { GeneratedFile, Target } from "./targets/target.ts";
export type { Verdict } from "./verify/verdict/verdict.ts";
