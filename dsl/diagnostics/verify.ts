import { type Catalogue, quote, suggest } from "./wording.ts";

/** A rule that was broken. */
export interface Breach {
  rule: string;
  expected: string;
  actual: string;
  /** The datasheet's section, or the demand of a rule that has none. */
  basis: string;
  /** The call, scenario and targets, or "" for a rule on the spec itself. */
  context: string;
}

function message({ rule, expected, actual }: Breach): string {
  return `${rule}: expected ${expected}, found ${actual}`;
}

/** What verification finds. */
export const verifyDiagnostics = {
  "rule-broken": (p: Breach) => ({
    message: `${message(p)} (${p.basis})`,
    help: `${p.context}mend the spec, or waive \`${p.rule}\` with a reason under \`waivers\``,
  }),
  "rule-warning": (p: Breach) => ({
    severity: "warning",
    message: `${message(p)} (${p.basis})`,
    help: `${p.context}mend the spec, or waive \`${p.rule}\` with a reason under \`waivers\``,
  }),
  "driver-misbehaves": (p: Breach) => ({
    message: message(p),
    help: `${p.context}check that the geometry, the init steps and the controller spec fit the ` +
      "chip; if they do, the fault is lcdgen's own, and worth a report",
  }),
  "unknown-waiver": (p: { rule: string; choices: readonly string[] }) => ({
    message: `${quote(p.rule)} is no rule that can be waived`,
    help: suggest(p.rule, p.choices),
  }),
  "unused-waiver": (p: { rule: string }) => ({
    severity: "warning",
    message: `${quote(p.rule)} is waived, but the module keeps that rule`,
    help: "remove the waiver, so that it cannot hide a later mistake",
  }),
} satisfies Catalogue;
