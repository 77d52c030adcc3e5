import { hex } from "../../dsl/figures.ts";
import type { Pace } from "../bus/pace.ts";
import type { Context } from "../context.ts";
import type { Change, Setting, SpecFunction, Statement } from "../plan/functions.ts";
import type { Unit } from "../plan/sequence.ts";
import { wordRowsOf } from "../memory/frame_memory.ts";
import type { Assembler } from "../steps/assembler.ts";
import { describeValue } from "../steps/describe.ts";
import type { Request } from "../steps/request.ts";
import { toSequence } from "../steps/to_sequence.ts";
import { bitsWritten, settingOf } from "./plan_settings.ts";
import type { Outline } from "./read_function.ts";

/** A function's statements: fixed steps as they are, and a change for each step that sets fields. */
export function assembleFunction(
  lit: Assembler,
  pace: Pace,
  outline: Outline,
  settings: Setting[],
): SpecFunction {
  const { context } = lit;
  const { name, parameters, requests, origin, summary } = outline;
  const assembler = lit.fork();
  const statements: Statement[] = [];
  /** Settings that went out with init's values, on the way to another table. */
  const overwritten = new Set<string | undefined>();

  function endSteps(): void {
    const drafts = assembler.take();
    for (const draft of drafts) overwritten.add(draft.name);
    const steps = toSequence(drafts, pace);
    const count = statements.filter(({ kind }) => kind === "steps").length;
    const table = `function_${name}_steps${count > 0 ? `_${count + 1}` : ""}`;
    if (steps.length > 0) statements.push({ kind: "steps", name: table, steps });
  }

  function change(request: Request, meaning: string): void {
    const setting = settings.findIndex((each) => each.name === request.name);
    statements.push({
      kind: "setting",
      setting,
      changes: changesOf(lit, request, settings[setting]!),
      meaning,
      origin: request.origin,
    });
    for (const selector in context.controller.instructions[request.name!]!.when) {
      overwritten.add(selector);
    }
  }

  for (const request of requests) {
    if (settingOf(context, request) === undefined) {
      assembler.send(request);
      continue;
    }
    endSteps();
    change(request, describe(context, request));
  }
  endSteps();
  for (const setting of settings.filter((each) => overwritten.has(each.name))) {
    change({ name: setting.name, values: new Map() }, `${wordsOf(setting.name)}: as it was`);
  }

  return {
    name,
    summary: summary ?? summaryOf(context, requests),
    parameters,
    statements,
    // A driver of grey or of word rows counts on no address from one call to the next.
    losesTrack: context.controller.family !== "grey" && wordRowsOf(context) === undefined &&
      requests.some((request) => request.raw && request.name === undefined),
    isBuiltIn: summary !== undefined,
    effects: effectsOf(context, requests),
    sources: requests.flatMap(({ source }) => source ?? []),
    origin,
  };
}

function changesOf(lit: Assembler, request: Request, setting: Setting): Change[] {
  const context = { ...lit.context, diagnostics: [] };
  const { units } = lit.fork(context).send(request).drafts.at(-1)!;
  const written = bitsWritten(context, request);
  return setting.units.flatMap(({ value, changes }, at) => {
    if (changes === 0) return [];
    const { constant, splices } = units![at]!;
    const unit = { constant: value & ~changes | constant & written[at]!, splices };
    return [{ at, unit, keeps: changes & ~written[at]! }];
  });
}

/** The notes of the steps or, without any, what the steps send. */
function summaryOf(context: Context, requests: Request[]): string {
  const notes = [...new Set(requests.flatMap(({ note }) => note ?? []))];
  const sent = requests.filter(({ name, raw }) => name ?? raw).map((each) =>
    describe(context, each)
  );
  const sentences = notes.length > 0
    ? notes
    : [sent.length > 0 ? `sends ${sent.join("; ")}` : "waits"];
  return sentences.map((text) => text.charAt(0).toUpperCase() + text.slice(1).replace(/\.?$/, "."))
    .join(" ");
}

function describe({ controller }: Context, { name, raw, values, slices }: Request): string {
  if (name === undefined) return `instruction ${hex(raw![0]!)}`;
  const { fields } = controller.instructions[name]!;
  const parts = [
    ...[...slices?.keys() ?? []].map(wordsOf),
    ...[...values].map(([key, value]) => `${wordsOf(key)} ${describeValue(fields[key]!, value)}`),
  ];
  return parts.length === 0 ? wordsOf(name) : `${wordsOf(name)}: ${parts.join(", ")}`;
}

function effectsOf(context: Context, requests: Request[]): SpecFunction["effects"] {
  const effects = new Map<string | undefined, Unit>();
  for (const request of requests.filter((each) => settingOf(context, each))) {
    const { fields } = context.controller.instructions[request.name!]!;
    for (const [key, constant] of request.values) {
      effects.set(fields[key]!.symbol, { constant, splices: [] });
    }
    for (const [key, { argument, from, width }] of request.slices ?? []) {
      const splices = [{ argument, from, mask: 2 ** width - 1, to: 0 }];
      effects.set(fields[key]!.symbol, { constant: 0, splices });
    }
  }
  return [...effects].flatMap(([symbol, value]) => symbol ? [{ symbol, value }] : []);
}

function wordsOf(name: string): string {
  return name.replaceAll("_", " ");
}
