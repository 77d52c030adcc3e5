/** Builds a generated C driver and the harness into one program, with the host's compiler. */
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { CallName } from "../calls/script.ts";
import { dispatchOf } from "./c_dispatch.ts";
import harness from "./harness.c" with { type: "text" };
import { findCompiler, STRICT_C } from "./host_compiler.ts";

const BUILD_LIMIT_MS = 30_000;
const SANITIZERS = ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

/** A generated C driver. `name` is its file stem and prefix. */
export interface CDriver {
  name: string;
  source: string;
  header: string;
  functions: CallName[];
  /** It tells how to call the functions that differ between drivers. */
  plan?: Plan;
}

/** Compiles in `folder` and returns the program's path. Any warning is an error, and is thrown. */
export function compileHarness(
  driver: CDriver,
  folder: string,
  sanitize: boolean,
): string {
  const { name } = driver;
  const renamed = harness.replace(/\b(lcd|LCD)(?=_|\.h)/g, (prefix) => {
    return prefix === "lcd" ? name : name.toUpperCase();
  });
  writeFileSync(join(folder, `${name}.c`), driver.source);
  writeFileSync(join(folder, `${name}.h`), driver.header);
  // The hyphen keeps these two apart from any driver's name.
  writeFileSync(join(folder, "test-harness.c"), renamed);
  writeFileSync(join(folder, "functions.inc"), driver.plan ? dispatchOf(driver.plan) : "");
  const executable = join(folder, "test-harness.exe");
  const [program, ...words] = findCompiler() ?? [];
  if (program === undefined) throw new Error("no C compiler was found");
  const result = spawnSync(program, [
    ...words,
    ...STRICT_C,
    ...(sanitize ? SANITIZERS : []),
    ...driver.functions.map((name) => `-DHAS_${name}`),
    ...[`${name}.c`, "test-harness.c", "-o", executable],
  ], {
    cwd: folder,
    env: { ...process.env, TMPDIR: folder },
    encoding: "utf8",
    timeout: BUILD_LIMIT_MS,
  });
  if (result.status !== 0) {
    throw new Error(`${program} failed: ${result.error?.message ?? result.stderr.trim()}`);
  }
  return executable;
}
