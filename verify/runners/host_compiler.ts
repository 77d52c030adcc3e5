/** The host's C compiler. */
import { spawnSync } from "node:child_process";
import process from "node:process";

/** Generated code must pass these in any dialect of C or C++. */
export const WARNINGS: string[] = ["-Wall", "-Wextra", "-Werror"];

/** Generated C must pass these. */
export const STRICT_C: string[] = ["-std=c99", ...WARNINGS, "-pedantic"];

/** What was found for each value of `CC`, so that a thread starts each compiler once. */
const found = new Map<string, string[] | undefined>();

/** The compiler's command: `$CC` if that is set, or else cc, gcc or clang. */
export function findCompiler(): string[] | undefined {
  const chosen = process.env.CC?.trim() ?? "";
  const commands = chosen ? readingsOfCommand(chosen) : [["cc"], ["gcc"], ["clang"]];
  if (!found.has(chosen)) found.set(chosen, commands.find(starts));
  return found.get(chosen);
}

function starts([program = "", ...words]: string[]): boolean {
  return spawnSync(program, [...words, "--version"], { stdio: "ignore" }).status === 0;
}

/** A space may end the program's name, as in `ccache gcc`, or be part of its path. */
function readingsOfCommand(text: string): string[][] {
  const words = [...text.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map(([all, double, single]) =>
    double ?? single ?? all
  );
  return words.map((_, last) => [words.slice(0, last + 1).join(" "), ...words.slice(last + 1)]);
}
