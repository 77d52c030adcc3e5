import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { STRICT_C } from "./host_compiler.ts";
import { makeScratchFolder, removeScratchFolder } from "./scratch_folders.ts";

/** It needs what the harness does: the standard headers, a linker, and a host that runs it. */
const PROGRAM =
  '#include <stdint.h>\n#include <stdio.h>\nint main(void) { return puts("ok") < 0; }\n';

const LIMIT_MS = 30_000;

const OR_SKIP = "To go on without checking the C, add `--target typescript,micropython`";

/** Why this host cannot build and run any C program, if it cannot. */
export function probeHost([program = "", ...words]: string[]): Diagnostic | undefined {
  const broken = (cause: string, remedy: string): Diagnostic =>
    diagnostic("broken-environment", undefined, { cause, remedy: `${remedy}. ${OR_SKIP}` });
  const compiler = quote([program, ...words].join(" "));
  let folder: string | undefined;
  try {
    folder = makeScratchFolder();
    writeFileSync(join(folder, "probe.c"), PROGRAM);
    const executable = join(folder, "probe.exe");
    const env = { ...process.env, TMPDIR: folder };
    const options = { cwd: folder, env, encoding: "utf8", timeout: LIMIT_MS } as const;
    const build = spawnSync(program, [...words, ...STRICT_C, "probe.c", "-o", executable], options);
    const remedy = "set CC to a compiler for this computer, such as gcc or clang, or unset it";
    if (build.status !== 0) {
      const [complaint] = (build.error?.message ?? build.stderr).trim().split("\n");
      return broken(
        `the C compiler ${compiler} cannot build a program for this computer (${complaint})`,
        remedy,
      );
    }
    if (spawnSync(executable, options).stdout?.trim() === "ok") return undefined;
    return broken(
      `programs from the C compiler ${compiler} do not run on this computer`,
      `${remedy}. If it is one, set TMPDIR to a folder where programs may run`,
    );
  } catch (error) {
    const cause = `the temporary folder ${quote(tmpdir())} cannot be written to (${
      (error as { code?: string }).code
    })`;
    return broken(cause, "set TMPDIR to a folder that you may write to, and that has room");
  } finally {
    if (folder !== undefined) removeScratchFolder(folder);
  }
}
