import { join } from "node:path";
import { quote } from "../../dsl/diagnostics/wording.ts";
import type { SpecFiles } from "../../dsl/spec_files.ts";
import { diskFiles } from "../../library/disk_files.ts";
import { type Driver, generateDrivers } from "../../library/generate_drivers.ts";
import { PORT_NAMES, type PortName, targetsOf } from "../../targets/ports/ports.ts";
import { type Output, OUTPUTS, targetOf } from "../../targets/target.ts";
import { startSpareThreads } from "../../verify/trial/threads.ts";
import { type Command, defineCommand, type Values } from "../arguments/command.ts";
import { strictOption, targetOption } from "../arguments/shared_options.ts";
import { CommandError, type Problem, problem, usageError } from "../command_error.ts";
import { leavingNothing } from "../interrupts.ts";
import { applyChanges } from "../output/apply_changes.ts";
import { otherDriver } from "../output/other_driver.ts";
import { type Change, type OutputFolder, planChanges } from "../output/plan_changes.ts";
import { Report } from "../terminal/report.ts";
import { printFailure, printNote } from "../terminal/terminal.ts";

const OPTIONS = {
  "target": {
    ...targetOption,
    choices: OUTPUTS,
    help: "The languages, with commas between them (default: all but javascript)",
  },
  "out": { value: "DIR", help: "Write to DIR/<id>/<target>/ (default: generated)" },
  "into": { value: "DIR", help: "Write one driver straight to DIR, a folder of your project" },
  "name": { value: "NAME", help: "The file stem and the C prefix (default: from the id)" },
  "port": {
    value: "PORT",
    choices: PORT_NAMES,
    help: "Add a ready port; without --target, only its targets are generated",
  },
  "check": { help: "Write nothing, and fail if files on disk are stale or missing" },
  "no-verify": { help: "Do not run the drivers first" },
  "strict": strictOption,
  "watch": { help: "Run again whenever a spec, or a file that it names, is saved" },
  "json": { help: "Print the verdicts, diagnostics and changed files as JSON" },
} as const;

const STALE = { create: "is missing", update: "is out of date", remove: "is no longer generated" };

/** `lcdgen gen`. */
export const command: Command = defineCommand({
  operands: ["[MODULE...]"],
  description:
    "Generates drivers, verifies them in simulation, and writes them. If anything fails, nothing\n" +
    "is written. MODULE is a catalog id or a path; with none, the whole catalog.",
  options: OPTIONS,
  examples: [
    "amc2002c-i2c --target c --name lcd",
    "boiler-panel.yaml --port arduino --watch",
    "boiler-panel.yaml --out firmware/drivers --check",
    "st7789-240x240 --port esp-idf --name lcd --into components/lcd",
  ],
  async run(references, options): Promise<number> {
    const targets = chooseTargets(options.target, options.port);
    if (options.into !== undefined) checkSingleFolder(references, targets, options.out);
    if (options.strict && options["no-verify"]) {
      throw usageError(
        "`--strict` needs the verification that `--no-verify` leaves out",
        "keep one of the two",
      );
    }
    if (!options.watch) return await generate(references, diskFiles(), targets, options);
    const { watch } = await import("./watch.ts");
    let isFirstRun = true;
    return await watch(async (specs) => {
      await generate(references, specs, targets, options).catch((error) => {
        // Wrong arguments end it at once. Later, a missing spec may be in the midst of a save.
        if (error instanceof CommandError && error.status === 2 && isFirstRun) throw error;
        printFailure(error, options.json);
      });
      isFirstRun = false;
      printNote("Watching for changes. Press Ctrl+C to stop.");
    });
  },
});

function chooseTargets(wanted: Output[] | undefined, port: PortName | undefined): Output[] {
  const served = targetsOf(port);
  if (wanted === undefined) return served;
  if (wanted.some((target) => served.includes(targetOf(target)))) return wanted;
  const message = `the ${port} port is not made for ${wanted.join(" or ")}`;
  throw usageError(message, `use \`--target ${served.join(",")}\`, or leave out \`--port\``);
}

/** A folder holds one driver: one module, in one language. */
function checkSingleFolder(references: string[], targets: Output[], out: string | undefined): void {
  if (out !== undefined) {
    throw usageError("`--into` and `--out` both say where to write", "keep one of the two");
  }
  if (new Set(references).size !== 1) {
    throw usageError("`--into` takes one module", "run `gen` for each, with a folder of its own");
  }
  if (targets.length > 1) {
    const help = `add \`--target\` with one of: ${targets.join(", ")}`;
    throw usageError("`--into` takes one target", help);
  }
}

async function generate(
  references: string[],
  specs: SpecFiles,
  targets: Output[],
  options: Values<typeof OPTIONS>,
): Promise<number> {
  const { into, out = into ?? "generated", name, port } = options;
  const report = new Report(options);
  if (!options["no-verify"]) startSpareThreads(targets);
  const drivers = report.accept(await generateDrivers(references, specs, { targets, name, port }));
  report.note(duplicateIds(drivers));
  if (report.ok && !options["no-verify"]) await report.verify(drivers);
  if (!report.ok) return report.finish("Nothing was written.", []);

  const folders = drivers.flatMap((driver) => foldersOf(driver, into !== undefined));
  const { changes, problems } = await planChanges(out, folders);
  report.note(problems);
  if (into !== undefined) report.note(otherDriver(drivers[0]!.plan, into, changes));
  if (options.check) report.note(changes.map(staleFile));
  if (!report.ok) return report.finish("Nothing was written.", []);
  await leavingNothing(() => applyChanges(changes));
  const where = drivers.length === 1 && into === undefined ? join(out, drivers[0]!.plan.id) : out;
  const unrun = port
    ? ` The ${port} port was not run: the driver was verified on a simulated port.`
    : "";
  const caveat = options["no-verify"] ? " Not verified." : unrun;
  return report.finish(
    summarize(changes, folders.length, where) + caveat,
    changes,
    port && { port: { name: port, status: "not run" } },
  );
}

function duplicateIds(drivers: Driver[]): Problem[] {
  return drivers.flatMap(({ module }) => {
    const first = drivers.find((other) => other.module.id === module.id)!.module;
    if (first === module) return [];
    const message = `the id ${quote(module.id)} is also that of \`${first.locate(["id"]).file}\``;
    const help = "each id has one output folder: change one of the ids, or name the module once";
    return [{ ...problem("duplicate-id", message, help), location: module.locate(["id"]) }];
  });
}

function foldersOf({ plan, outputs }: Driver, isStraight: boolean): OutputFolder[] {
  return Object.entries(outputs).map(([output, files]) => {
    return { path: isStraight ? "" : `${plan.id}/${output}`, files };
  });
}

function staleFile({ path, action }: Change): Problem {
  return problem("stale-file", `\`${path}\` ${STALE[action]}`, "run `gen` without `--check`");
}

function summarize(changes: Change[], count: number, where: string): string {
  const drivers = `${count} ${count === 1 ? "driver" : "drivers"}`;
  if (changes.length === 0) return `Up to date: ${drivers} in ${where}.`;
  const removals = changes.filter(({ action }) => action === "remove");
  return [
    ...removals.map(({ path }) => `Removed ${path}, which is no longer generated.`),
    `Wrote ${drivers} to ${where}.`,
  ].join("\n");
}
