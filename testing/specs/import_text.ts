/** Imports tables that a test holds as text. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import type { Sequence } from "../../compiler/plan/sequence.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { loadDatasheets } from "../../dsl/datasheet/load_facts.ts";
import { type Diagnostic, diagnosticsOf, type Result } from "../../dsl/diagnostic.ts";
import { loadModule } from "../../dsl/load_module.ts";
import type { BareGlass, Dialect, ImportContext, ImportOptions } from "../../importer/context.ts";
import { importSpec } from "../../importer/import_spec.ts";
import { readEntries } from "../../importer/read_entries.ts";
import { attempt, Refusal } from "../../importer/refusal.ts";
import { catalogFiles } from "./catalog.ts";
import { valueOf } from "./specs.ts";

const FACTS = new Map<string, Facts>();

/** Options beyond the defaults, which are for a bare ST7789, and the files beside the source. */
export type Extras = Partial<ImportOptions> & { files?: Record<string, string> };

/** The context of an import from a file that holds `content`. */
export function importContext(
  dialect: Dialect,
  content: string | Uint8Array,
  { files, ...extras }: Extras = {},
): ImportContext {
  const options: ImportOptions = {
    dialect,
    source: "table",
    display: { controller: "st7789", size: [240, 320] },
    path: "new.yaml",
    id: "new",
    ...extras,
  };
  return { options, files: catalogFiles({ ...files, [options.source]: content }), warnings: [] };
}

/** The spec for such a file. */
export function importText(...given: Parameters<typeof importContext>): Result<string> {
  const { options, files } = importContext(...given);
  return importSpec(options, files);
}

/** Each diagnostic as `code line:column`. */
export function placesOf(found: Result<unknown> | Diagnostic[]): string[] {
  return (Array.isArray(found) ? found : diagnosticsOf(found))
    .map(({ code, location }) => `${code} ${location?.line}:${location?.column}`);
}

/** What the driver of an imported spec sends for the spec's own steps, without what it adds. */
export function ownSteps(spec: string): Sequence {
  const { family } = valueOf(
    compile(valueOf(loadModule("new.yaml", catalogFiles({ "new.yaml": spec })))),
  );
  const steps = "light" in family ? [...family.init, ...family.light] : [];
  return steps.filter(({ origin }) => origin?.file === "new.yaml");
}

/** The form of a source and what it sends, as `3a 55 10ms | 29`, or else why it is refused. */
export function readText(
  source: string,
  content: string | Uint8Array,
  extras: Extras = {},
): { form?: string; sent: string; told: string[] } {
  const context = importContext("auto", content, { source, ...extras });
  const { controller, size } = context.options.display as BareGlass;
  if (!FACTS.has(controller)) {
    FACTS.set(controller, valueOf(loadDatasheets(context.files, { name: controller })));
  }
  const traffic = attempt(() =>
    readEntries(context, () => ({ facts: FACTS.get(controller)!, size }))
  );
  if (traffic instanceof Refusal) return { sent: "", told: placesOf(traffic.diagnostics) };
  const entries = traffic.entries.map(({ units, waitMs }) => {
    return [...units.map((unit) => unit.toString(16)), ...waitMs ? [`${waitMs}ms`] : []].join(" ");
  });
  return { form: traffic.form, sent: entries.join(" | "), told: placesOf(context.warnings) };
}

/** What a source sends, and then the code of each diagnostic. */
export function readCodes(text: string, name = "t.c", extras?: Extras): string {
  const { sent, told } = readText(name, text, extras);
  return [sent, ...told.map((one) => one.split(" ")[0])].filter(Boolean).join(" | ");
}

/** Checks each piece of C between sleep out and display on. A third text stands before the function. */
export function assertC(cases: [code: string, wanted: string, before?: string][]): void {
  const read = cases.map(([code, _, before = ""]) => {
    return [code, readCodes(`${before}\nvoid lcd_init(void) { cmd(0x11); ${code} cmd(0x29); }`)];
  });
  assert.deepEqual(read, cases.map(([code, wanted]) => [code, wanted]));
}
