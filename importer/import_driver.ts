/** The importer's door. It touches no file, so it also runs in a browser. */
import {
  type Diagnostic,
  diagnostic,
  distinct,
  failure,
  type Result,
  resultOf,
} from "../dsl/diagnostic.ts";
import type { SpecFiles } from "../dsl/spec_files.ts";
import type { ImportContext, ImportOptions } from "./context.ts";
import { type Draft, draftSpec } from "./import_spec.ts";
import { Refusal } from "./refusal.ts";
import { spellSpec } from "./spell_spec.ts";
import { addMissingSteps } from "./trial/add_missing_steps.ts";
import { comparePictures } from "./trial/compare_pictures.ts";
import { waiveDepartures } from "./trial/waive_departures.ts";

/** A new spec, and how its source was read. */
export interface Imported {
  text: string;
  /** The form of the source, in words. */
  form: string;
  /** The tables or functions that were read. */
  names: string[];
  /** The roles that were given to functions whose names do not say, in words. */
  guesses: string[];
  /** Of a capture: the channel of each signal. */
  channels?: Record<string, string>;
  /** Whether its driver shows what the source's own bytes do. A driver that fails is not compared. */
  picture: "same" | "different" | "not compared";
  /** What is wrong with a spec that is still worth writing. */
  errors: Diagnostic[];
}

/** Imports init code, waives its departures from the datasheet, and compares the two pictures. */
export async function importDriver(
  options: ImportOptions,
  files: SpecFiles,
): Promise<Result<Imported>> {
  const context: ImportContext = { options, files, warnings: [] };
  // A capture has no lines to point at.
  const placed = (found: Diagnostic[]): Diagnostic[] =>
    options.capture ? found.map(({ location: _, ...rest }) => rest) : found;
  try {
    const draft = draftSpec(context);
    addMissingSteps(context, draft);
    const specimen = await waiveDepartures(context, draft);
    const difference = specimen && await comparePictures(specimen, draft);
    const errors = tell(context, draft, difference);
    const picture = specimen === undefined ? "not compared" : difference ? "different" : "same";
    const { form = "", names = options.tables ?? [], guesses = [] } = draft;
    const text = spellSpec(options, draft);
    const imported: Imported = {
      text,
      form,
      names,
      guesses,
      channels: draft.channels,
      picture,
      errors: placed(errors),
    };
    return resultOf(imported, distinct(placed(context.warnings)));
  } catch (error) {
    if (error instanceof Refusal) return failure(placed(error.diagnostics));
    throw error;
  }
}

/** A module's geometry holds, so there a difference is only a warning. */
function tell(
  { options, warnings }: ImportContext,
  draft: Draft,
  difference?: string,
): Diagnostic[] {
  if (difference === undefined) return [];
  const isModule = "module" in options.display;
  const told = diagnostic("other-picture", draft.steps[0]!.location, { difference, isModule });
  if (isModule) warnings.push(told);
  return isModule ? [] : [told];
}
