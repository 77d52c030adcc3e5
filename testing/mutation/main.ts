/** `deno task mutate [MODULE...]`: tries mutants of the catalog's specs and generated drivers. */
import { writeFileSync } from "node:fs";
import process from "node:process";
import { parseArgs } from "node:util";
import { TARGETS } from "../../targets/target.ts";
import { findCompiler } from "../../verify/runners/host_compiler.ts";
import { catalogIds } from "../specs/catalog.ts";
import { chooseMutants } from "./mutants/choose_mutants.ts";
import { loadOriginal } from "./original.ts";
import { formatScore, formatSurvivors, survivorsOf } from "./report.ts";
import { tryMutants } from "./try_mutants.ts";

const USAGE = "deno task mutate [MODULE...] [--seed N] [--sample N] [--code N] [--list FILE]";
const OPTIONS = {
  seed: { type: "string", default: "1" },
  sample: { type: "string" },
  code: { type: "string", default: "8" },
  list: { type: "string" },
} as const;

function refuse(message: string): never {
  console.error(`${message}\nUsage: ${USAGE}`);
  process.exit(2);
}

function readArguments(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    refuse(error instanceof Error ? error.message : String(error));
  }
}

function wholeNumber(option: string, text: string): number {
  return /^\d+$/.test(text)
    ? Number(text)
    : refuse(`--${option} takes a whole number, not "${text}".`);
}

function showProgress(done: number, total: number): void {
  const isTerminal = process.stderr.isTTY;
  if (!isTerminal && done % 500 !== 0) return;
  process.stderr.write(`${done} of ${total} mutants${isTerminal && done < total ? "\r" : "\n"}`);
}

const { values, positionals } = readArguments();
const unknown = positionals.find((id) => !catalogIds().includes(id));
if (unknown) refuse(`"${unknown}" is not in the catalog; see \`deno task list\`.`);
const choice = {
  seed: wholeNumber("seed", values.seed),
  specs: values.sample === undefined ? undefined : wholeNumber("sample", values.sample),
  code: wholeNumber("code", values.code),
  targets: TARGETS.filter((target) => target !== "c" || findCompiler()),
};
if (!choice.targets.includes("c")) console.error("C is skipped: no C compiler was found.");

const ids = positionals.length > 0 ? [...new Set(positionals)] : catalogIds();
const mutants = chooseMutants(await Promise.all(ids.map(loadOriginal)), choice);
const tried = await tryMutants(mutants, (done) => showProgress(done, mutants.length));
const score = formatScore(tried);
console.log(score);
if (values.list) writeFileSync(values.list, `${score}\n\n${formatSurvivors(tried)}`);

const unexplained = survivorsOf(tried, "unexplained");
if (unexplained.length > 0) {
  console.error(`\n${formatSurvivors(unexplained)}`);
  process.exitCode = 1;
}
