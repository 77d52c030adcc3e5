import { compile } from "../compiler/compile.ts";
import type { Plan } from "../compiler/plan/plan.ts";
import { type Controller, controllerSchema } from "../dsl/controller/controller_schema.ts";
import type { Facts } from "../dsl/datasheet/facts.ts";
import { loadDatasheets } from "../dsl/datasheet/load_facts.ts";
import { type Diagnostic, diagnostic, failure, type Result, resultOf } from "../dsl/diagnostic.ts";
import { loadModule, type Module } from "../dsl/load_module.ts";
import { loadSpec } from "../dsl/load_spec.ts";
import { locationFinder } from "../dsl/location.ts";
import { type SpecFiles, withFile } from "../dsl/spec_files.ts";
import { type ImportContext, type ImportOptions, isLiteral } from "./context.ts";
import { type Decoded, decodeEntries } from "./decode_entries.ts";
import { bareHead } from "./glass/bare_head.ts";
import { capturedBus } from "./glass/bus_keys.ts";
import { rowShiftOf } from "./glass/scan_mirrors.ts";
import { checkWindows, type Pair, windowStart } from "./glass/windows.ts";
import { mendSettings, withoutOtherModes } from "./mend_settings.ts";
import { nameStep } from "./name_step.ts";
import { readEntries, type Receiver } from "./read_entries.ts";
import { lastTurns, reconcile } from "./reconcile.ts";
import { attempt, Refusal, refusal } from "./refusal.ts";
import { type Contents, type Head, spellSpec } from "./spell_spec.ts";
import type { Traffic } from "./table.ts";

/** A new spec, with what is needed to hold its driver against the source. */
export interface Draft extends Contents, Pick<Traffic, "guesses" | "channels"> {
  /** What the source itself sends. */
  source: Decoded[];
  /** The rotation in which the source draws. */
  turns: number;
  /** The address of its top left pixel, if it states that. */
  origin?: Pair;
}

/**
 * The text of a module spec that sends what init code does. The spec compiles, and the warnings
 * tell every way in which its driver departs from the source. `importDriver` goes on to try it.
 */
export function importSpec(options: ImportOptions, files: SpecFiles): Result<string> {
  const context: ImportContext = { options, files, warnings: [] };
  const draft = attempt(() => draftSpec(context));
  if (draft instanceof Refusal) return failure(draft.diagnostics);
  return resultOf(spellSpec(options, draft), context.warnings);
}

/** Reads the source, and makes the steps and the keys of its spec. */
export function draftSpec(context: ImportContext): Draft {
  const { options, warnings } = context;
  const { display } = options;
  const { controller, facts, size, bus } = chipOf(context);
  const { form, names, guesses, channels, ...traffic } = readEntries(context, () => {
    return { facts: unwritten(context, facts), size, bus };
  });
  const source = decodeEntries(controller, traffic, warnings);
  const known = facts.ok ? facts.value : undefined;
  const decoded = known ? mendSettings(controller, known, source, warnings) : source;
  if (decoded.length === 0) {
    throw refusal("truncated-table", source[0]!.location, { missing: "its first command" });
  }
  const bare = "module" in display
    ? undefined
    : bareHead(context, { controller, facts: known }, decoded, {
      ...display,
      origin: traffic.origin,
      rowShift: rowShiftOf(controller, source),
    });
  const head: Head = bare?.head ?? { extends: (display as { module: string }).module };
  if (traffic.bus) head.bus = capturedBus(traffic.bus, controller);
  const module = load(context, { head, steps: [] });
  const { geometry } = module;
  const compiler = { module, controller, diagnostics: warnings };
  const turns = lastTurns(compiler, decoded);
  const start = windowStart(controller, decoded, turns % 2 ? [size[1], size[0]] : size);
  const origin = bare ? bare.origin : start.includes(undefined) ? traffic.origin : start as Pair;
  if (geometry.family !== "character" && !traffic.origin) {
    warnings.push(...checkWindows(controller, decoded, geometry));
  }
  const bound = reconcile(compiler, decoded);
  const sent = known ? withoutOtherModes(known, decoded, bound, warnings) : bound;
  const steps = sent.map((entry) => nameStep(compiler, entry));
  // The source works on real glass, so a window that it sets in the wrong mode does no harm there.
  const own = known ? withoutOtherModes(known, source, source, []) : source;
  const draft = { head, steps, form, names, guesses, channels, source: own, turns, origin };
  compileDraft(context, draft);
  return draft;
}

/** The module that a new spec describes, and the plan of its driver. */
export function compileDraft(
  context: ImportContext,
  contents: Contents,
): { module: Module; plan: Plan } {
  const module = load(context, contents);
  return { module, plan: unwritten(context, compile(module)) };
}

/** The controller, the facts of its chip, and the size of the glass. */
function chipOf(
  context: ImportContext,
): Omit<Receiver, "facts"> & { controller: Controller; facts: Result<Facts> } {
  const { options: { display, dialect, path }, files } = context;
  const from = locationFinder(path, "")(0, 0);
  const module = "module" in display
    ? load(context, { head: { extends: display.module }, steps: [] })
    : undefined;
  const { value: controller, locate } = "module" in display
    ? module!.controller
    : unwritten(context, loadSpec("controller", controllerSchema, display.controller, files, from));
  if (controller.family === "epaper") {
    throw refusal("wrong-controller", undefined, {
      controller: controller.name,
      cause: "drives e-paper, whose init code may hold a waveform that harms another panel",
      remedy: "start from the nearest module of `list e-paper`, with `new`",
    });
  }
  if (controller.unit !== 8 || (controller.family === "character" && isLiteral(dialect))) {
    throw refusal("wrong-controller", undefined, {
      controller: controller.name,
      cause: "is no pixel controller with 8-bit commands, which these tables are for",
      remedy: controller.unit === 8
        ? "write `auto` for the dialect"
        : "paste its sequence into a spec's `init` as raw steps",
    });
  }
  const facts = controller.datasheet === undefined
    ? failure([diagnostic("wrong-controller", undefined, {
      controller: controller.name,
      cause: "has no datasheet file, by which the form of init code is found",
      remedy: "add `datasheet:` to its spec, or name the table's dialect",
    })])
    : loadDatasheets(files, { name: controller.datasheet, from: locate(["datasheet"]) });
  if (!("module" in display)) return { controller, facts, size: display.size, bus: display.bus };
  const glass = module!.geometry;
  return {
    controller,
    facts,
    size: glass.family === "character" ? [glass.columns, glass.rows] : [glass.width, glass.height],
    bus: module!.bus.kind,
  };
}

function load(context: ImportContext, contents: Contents): Module {
  const { options, files } = context;
  const text = spellSpec(options, contents);
  return unwritten(context, loadModule(options.path, withFile(files, options.path, text)));
}

/** The new spec is in no file yet, so a mistake in it is one in the arguments. */
export function unwritten<T>({ options }: ImportContext, result: Result<T>): T {
  if (result.ok) return result.value;
  throw new Refusal(result.diagnostics.map(({ location, ...rest }): Diagnostic => {
    return location?.file === options.path ? rest : { ...rest, location };
  }));
}
