/**
 * lcdgen as a library: generate drivers, verify them, and test screens on a simulated display.
 * @module
 */
import { compileModule } from "./compiler/compile_module.ts";
import { loadFacts } from "./dsl/datasheet/load_facts.ts";
import { Diagnostic, type Result } from "./dsl/diagnostic.ts";
import { quote, suggest } from "./dsl/diagnostics/wording.ts";
import { renderDiagnostics } from "./dsl/render_diagnostic.ts";
import { type SpecFiles, withFile } from "./dsl/spec_files.ts";
import { diskFiles } from "./library/disk_files.ts";
import { type Driver, generateDrivers } from "./library/generate_drivers.ts";
import { Screen, screenOf } from "./library/screen.ts";
import { verifyDrivers } from "./library/verify_drivers.ts";
import { GeneratedFile, type PortName, PORTS, Target, TARGETS } from "./targets/target.ts";
import { Verdict } from "./verify/verdict/verdict.ts";

export type { Diagnostic, GeneratedFile, Screen, Target, Verdict };

/** A module spec: a catalog id, a path, or YAML text whose paths start at the working folder. */
export type Spec = string | { yaml: string };

/** The choices of `lcdgen gen`. */
export interface GenerateOptions {
  /** Default: all, or with `port` those that have it. */
  targets?: Target[];
  /** The file stem and the C prefix. Default: from the id. */
  name?: string;
  /** A ready port to add. */
  port?: PortName;
}

/** A spec has mistakes. The message shows each with its source line. */
export class SpecError extends Error {
  override name = "SpecError";
  constructor(message: string, readonly diagnostics: Diagnostic[]) {
    super(message);
  }
}

const TEXT_PATH = "<yaml>.yaml";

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
  return Object.entries(driver!.files).flatMap(([target, files]) => {
    return files.map((file) => ({ ...file, path: `${target}/${file.path}` }));
  });
}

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
  const { files } = open(spec);
  const [verdict] = valueOf(await verifyDrivers(await driversOf(spec, options), files), files);
  return verdict!;
}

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
  const { reference, files } = open(spec);
  const { module, plan } = valueOf(compileModule(reference, files), files);
  return screenOf(module, valueOf(loadFacts(module, files), files), plan);
}

async function driversOf(spec: Spec, { targets, name, port }: GenerateOptions): Promise<Driver[]> {
  for (const target of targets ?? []) checkChoice("target", target, TARGETS);
  if (port !== undefined) checkChoice("port", port, Object.keys(PORTS));
  const served: readonly Target[] = port ? PORTS[port] : TARGETS;
  if (targets?.every((target) => !served.includes(target))) {
    throw new RangeError(`\`targets\` must hold one of: ${served.join(", ")}`);
  }
  const { reference, files } = open(spec);
  const choices = { targets: targets ?? served, name, port };
  return valueOf(await generateDrivers([reference], files, choices), files);
}

/** Callers in plain JavaScript have no type checker to tell them. */
function checkChoice(kind: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return;
  throw new RangeError(`unknown ${kind} ${quote(value)}; ${suggest(value, choices)}`);
}

function open(spec: Spec): { reference: string; files: SpecFiles } {
  const disk = diskFiles();
  if (typeof spec === "string") return { reference: spec, files: disk };
  return { reference: TEXT_PATH, files: withFile(disk, TEXT_PATH, spec.yaml) };
}

function valueOf<T>(result: Result<T>, files: SpecFiles): T {
  if (result.ok) return result.value;
  const { diagnostics } = result;
  throw new SpecError(renderDiagnostics(diagnostics, files, { color: false }), diagnostics);
}
