/** The program of each process in the pool. It reads a mutant on each line, and writes its fate. */
import { writeSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";
import { examine, type Examined } from "./examine.ts";
import type { Fate, Mutant } from "./mutant.ts";
import { loadOriginal, type Original } from "./original.ts";
import { tryCodeMutant } from "./try_code_mutant.ts";
import { trySpecMutant } from "./try_spec_mutant.ts";
import { type Sign, signalWith } from "./watchdog.ts";

/** Mutants come module by module, so only the latest original is kept. */
let latest: { original: Original; sound: Examined } | undefined;

async function fateOf(mutant: Mutant): Promise<Fate> {
  if (latest?.original.job.module.id !== mutant.module) {
    const original = await loadOriginal(mutant.module);
    latest = { original, sound: await examine(original.job, "typescript") };
  }
  const { original, sound } = latest;
  if (!sound.verdict.ok) throw new Error(`${mutant.module} fails verification as it is`);
  say("alive");
  return "path" in mutant ? trySpecMutant(mutant, original, sound) : tryCodeMutant(mutant, sound);
}

/** Writes at once, as a trial may not yield for a long time. */
function say(message: Sign | Fate): void {
  writeSync(process.stdout.fd, `${JSON.stringify(message)}\n`);
}

signalWith(say);
for await (const line of createInterface({ input: process.stdin })) {
  // An error of lcdgen or of this tool is neither a refusal nor a catch.
  const unexplained = (error: unknown): Fate => {
    return { kind: "survived", reason: "unexplained", evidence: String(error) };
  };
  say(await fateOf(JSON.parse(line)).catch(unexplained));
}
