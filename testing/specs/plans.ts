/** Looks at what the compiler makes of a spec. `extra` holds the other files that it names. */
import assert from "node:assert/strict";
import { compile } from "../../compiler/compile.ts";
import type { FamilyPlan, Plan } from "../../compiler/plan/plan.ts";
import type { Operation, Sequence } from "../../compiler/plan/sequence.ts";
import { diagnosticsOf, type Result } from "../../dsl/diagnostic.ts";
import { loadModule } from "../../dsl/load_module.ts";
import { sourceOf, valueOf } from "./specs.ts";

type Files = Record<string, string | Uint8Array>;

const SPELLINGS = { command: "", data: "d:", sync: "sync:", reset: "reset:", wait_busy: "busy:" };

/** Compiles YAML that has no header. Its first line is line 3 of `test.yaml`. */
export function compileText(yaml: string, extra: Files = {}): Result<Plan> {
  const { reference, files } = sourceOf(yaml, extra);
  const module = loadModule(reference, files);
  return module.ok ? compile(module.value) : module;
}

/** The plan of one family for a catalog module, with more keys. */
export function familyOf<Kind extends FamilyPlan["kind"]>(
  kind: Kind,
  id: string,
  yaml = "",
  extra: Files = {},
): Extract<FamilyPlan, { kind: Kind }> {
  const { family } = valueOf(compileText(`extends: ${id}\n${yaml}`, extra));
  assert.equal(family.kind, kind);
  return family as Extract<FamilyPlan, { kind: Kind }>;
}

/** Each diagnostic of a catalog module with more keys, as `code file:line`. The keys start on 4. */
export function problemsOf(id: string, yaml: string, extra: Files = {}): string[] {
  return diagnosticsOf(compileText(`extends: ${id}\n${yaml}`, extra))
    .map(({ code, location }) => `${code} ${location?.file}:${location?.line}`);
}

/** A sequence in short, such as `50ms sync:3 38 d:41 100us`. */
export function wireText(sequence: Sequence): string {
  return sequence.flatMap((step) => step.actions).map(({ kind, value }) => {
    if (kind === "wait_us" || kind === "wait_ms") return value + kind.slice(-2);
    return SPELLINGS[kind] + digits(value, kind === "command" || kind === "data" ? 2 : 1);
  }).join(" ");
}

/** What an operation sends for some arguments, in the same form. */
export function operationText({ transfers }: Operation, given: Record<string, number>): string {
  return transfers.flatMap(({ isData, units }) =>
    units.map(({ constant, splices }) => {
      const value = splices.reduce(
        (bits, { argument, from, mask = -1, to }) => bits | (given[argument]! >> from & mask) << to,
        constant,
      );
      return (isData ? "d:" : "") + digits(value, 2);
    })
  ).join(" ");
}

function digits(value: number, least: number): string {
  return value.toString(16).toUpperCase().padStart(least, "0");
}
