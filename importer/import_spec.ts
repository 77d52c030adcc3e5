import { compile } from "../compiler/compile.ts";
import { type Controller, controllerSchema } from "../dsl/controller/controller_schema.ts";
import { type Diagnostic, failure, type Result, resultOf } from "../dsl/diagnostic.ts";
import { formatFrequency } from "../dsl/figures.ts";
import { loadModule, type Module } from "../dsl/load_module.ts";
import { loadSpec } from "../dsl/load_spec.ts";
import { locationFinder } from "../dsl/location.ts";
import type { PixelGeometry } from "../dsl/module/geometry.ts";
import { type SpecFiles, withFile } from "../dsl/spec_files.ts";
import { type BareGlass, BUSES, type ImportContext, type ImportOptions } from "./context.ts";
import { decodeEntries } from "./decode_entries.ts";
import { nameStep } from "./name_step.ts";
import { readEntries } from "./read_entries.ts";
import { checkWindows, readMounting } from "./read_mounting.ts";
import { reconcile } from "./reconcile.ts";
import { attempt, Refusal, refusal } from "./refusal.ts";
import { type Head, spellSpec } from "./spell_spec.ts";

/**
 * The text of a module spec that sends what an init table does. The spec compiles, and the
 * warnings tell every way in which its driver departs from the table.
 */
export function importSpec(options: ImportOptions, files: SpecFiles): Result<string> {
  const context: ImportContext = { options, files, warnings: [] };
  const text = attempt(() => translate(context));
  if (text instanceof Refusal) return failure(text.diagnostics);
  return resultOf(text, context.warnings);
}

function translate(context: ImportContext): string {
  const { options, warnings } = context;
  const { display } = options;
  const controller = controllerOf(context);
  const decoded = decodeEntries(controller, readEntries(context), warnings);
  const head: Head = "module" in display ? { extends: display.module } : {
    controller: display.controller,
    geometry: readMounting(controller, decoded, display),
    bus: busOf(controller, display),
  };
  const module = load(context, spellSpec(options, head, []));
  warnings.push(...checkWindows(controller, decoded, module.geometry as PixelGeometry));
  const compiler = { module, controller, diagnostics: warnings };
  const steps = reconcile(compiler, decoded).map((entry) => nameStep(compiler, entry));
  const text = spellSpec(options, head, steps);
  unwritten(context, compile(load(context, text)));
  return text;
}

function controllerOf(context: ImportContext): Controller {
  const { options, files } = context;
  const { display } = options;
  const from = locationFinder(options.path, "")(0, 0);
  const { value: controller } = "module" in display
    ? load(context, spellSpec(options, { extends: display.module }, [])).controller
    : unwritten(context, loadSpec("controller", controllerSchema, display.controller, files, from));
  if (controller.family !== "character" && controller.unit === 8) return controller;
  throw refusal("wrong-controller", undefined, {
    controller: controller.name,
    cause: "is no pixel controller with 8-bit commands, which these tables are for",
    remedy: "paste its sequence into a spec's `init` as raw steps",
  });
}

/** The bus at the highest clock that the chip takes at any supply. */
function busOf({ buses }: Controller, { bus }: BareGlass): Record<string, string> {
  const kind = bus ?? BUSES.find((kind) => buses[kind]) ?? "spi";
  if (kind === "i8080") return { kind, width: "8" };
  const clocks = buses[kind]?.limits.map((row) => row.max_clock);
  return clocks ? { kind, clock: formatFrequency(Math.min(...clocks)) } : { kind };
}

function load(context: ImportContext, text: string): Module {
  const { options: { path }, files } = context;
  return unwritten(context, loadModule(path, withFile(files, path, text)));
}

/** The new spec is in no file yet, so a mistake in it is one in the arguments. */
function unwritten<T>({ options }: ImportContext, result: Result<T>): T {
  if (result.ok) return result.value;
  throw new Refusal(result.diagnostics.map(({ location, ...rest }): Diagnostic => {
    return location?.file === options.path ? rest : { ...rest, location };
  }));
}
