import { type Catalogue, quote, suggest } from "./wording.ts";

/** A rule that was broken. */
export interface Breach {
  rule: string;
  expected: string;
  actual: string;
  /** The datasheet's section, or the demand of a rule that has none. */
  basis: string;
  /** Where it was seen, and the ways forward. */
  help: string;
}

function message({ rule, expected, actual }: Breach): string {
  return `${rule}: expected ${expected}, found ${actual}`;
}

/** What verification finds. */
export const verifyDiagnostics = {
  "rule-broken": (p: Breach) => ({ message: `${message(p)} (${p.basis})`, help: p.help }),
  "rule-warning": (p: Breach) => ({
    severity: "warning",
    message: `${message(p)} (${p.basis})`,
    help: p.help,
  }),
  "driver-misbehaves": (p: Breach) => ({ message: message(p), help: p.help }),
  "unknown-waiver": (p: { rule: string; choices: readonly string[] }) => ({
    message: `${quote(p.rule)} is not a rule that can be waived`,
    help: suggest(p.rule, p.choices),
  }),
  "unused-waiver": (p: { rule: string; holder: string }) => ({
    severity: "warning",
    message: `${quote(p.rule)} is waived, but ${p.holder} does not break that rule`,
    help: "remove the waiver, so that it cannot hide a later mistake",
  }),
  "inherited-datasheet": (p: { chip: string; datasheet: string }) => ({
    severity: "warning",
    message:
      `this controller inherits its datasheet file, so it is checked as if it were the ${p.chip}`,
    help: `if it is that chip, add \`datasheet: ${p.datasheet}\`. If not, write a datasheet file ` +
      "for it, and name that",
  }),
  "unknown-glass": (p: { size: string; datasheet: string; stated: string }) => ({
    severity: "warning",
    message:
      `no datasheet file covers a panel of ${p.size}, so its offsets and mirrors are not checked; ` +
      `${quote(p.datasheet)} is for ${p.stated}`,
    help: "take the offsets, mirrors and COM wiring from your panel's datasheet or sample code. " +
      "Then write `datasheet: none`, or name a datasheet file for this panel",
  }),
  "broken-environment": (p: { cause: string; remedy: string }) => ({
    message: `${p.cause}; this says nothing about the spec`,
    help: p.remedy,
  }),
} satisfies Catalogue;
