/** What `preview` and `trace` share. */
import type { Simulator } from "../../simulator/simulator.ts";
import { printNote } from "../terminal/terminal.ts";

/** The value of `--text`, in which `\n` starts a line, as few shells make that easy to type. */
export function withNewlines(option: string | undefined): string | undefined {
  return option?.replace(/\\([\\n])/g, (_, escaped: string) => escaped === "n" ? "\n" : escaped);
}

/** These commands show a faulty spec too, but do not pass over what the simulator saw. */
export function warnOfFaults(simulator: Simulator): void {
  const rules = new Set(simulator.violations.map(({ rule }) => rule));
  for (const problem of simulator.glass().problems) printNote(`warning: ${problem}`);
  if (rules.size === 0) return;
  printNote(`warning: this run breaks ${[...rules].join(", ")}; \`verify\` tells more`);
}
