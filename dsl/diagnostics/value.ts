import { hex } from "../figures.ts";
import { type Catalogue, quote, suggest } from "./wording.ts";

const SHAPE_REMEDIES: Record<string, string> = {
  "a map": "write `{ key: value }`, or each `key: value` on an indented line",
  "a list": "write `[first, second]`, or each item on its own line after `- `",
  "a single value": "put text that starts with a bracket or holds `: ` in quotes",
};

/** Mistakes in the keys and values of any kind of spec. */
export const valueDiagnostics = {
  "unknown-key": (p: { key: string; choices: string[] }) => ({
    message: `unknown key ${quote(p.key)}`,
    help: suggest(p.key, p.choices),
  }),
  "missing-key": (p: { key: string; parent: string; meaning?: string }) => ({
    message: `${p.parent} needs the key ${quote(p.key)}`,
    help: p.meaning === undefined ? `add ${quote(p.key)}` : `add ${quote(p.key)}. ${p.meaning}`,
  }),
  "wrong-shape": (p: { expected: string; found: string }) => ({
    message: `expected ${p.expected}, found ${p.found}`,
    help: SHAPE_REMEDIES[p.expected] ?? `write ${p.expected}`,
  }),
  "unknown-choice": (p: { text: string; choices: readonly string[] }) => ({
    message: `${quote(p.text)} is not allowed here`,
    help: suggest(p.text, p.choices),
  }),
  "invalid-value": (p: { cause: string; remedy: string }) => ({
    message: p.cause,
    help: p.remedy,
  }),
  "missing-unit": (p: { text: string; quantity: string; spellings: string[] }) => ({
    message: `the ${p.quantity} ${quote(p.text)} has no unit`,
    help: `write ${p.spellings.map(quote).join(" or ")}`,
  }),
  "bad-quantity": (p: { text: string; quantity: string; example: string }) => ({
    message: p.text.startsWith("$")
      ? `a ${p.quantity} cannot be an argument, such as ${quote(p.text)}`
      : `${quote(p.text)} is not a ${p.quantity}`,
    help: p.text.startsWith("$")
      ? `only a field of a named instruction takes an argument; write a fixed ${p.quantity}, such as \`${p.example}\``
      : `write a number and a unit, such as \`${p.example}\``,
  }),
  "bad-number": (p: { text: string }) => ({
    message: `${quote(p.text)} is not a whole number`,
    help: p.text.startsWith("$")
      ? "only a field of a named instruction takes an argument; add the instruction to a controller spec, or write a number"
      : "write it as 60, 0x3C, 3Ch or 0b0011_1100",
  }),
  "ambiguous-number": (p: { text: string; cause: string; spellings: string[] }) => ({
    message: `${quote(p.text)} is ambiguous: ${p.cause}`,
    help: `write ${p.spellings.map(quote).join(" or ")}`,
  }),
  "decimal-code": (p: { text: string }) => ({
    severity: "warning",
    message: `${quote(p.text)} is read as decimal, which is ${hex(Number(p.text))}`,
    help:
      `if you copied it from a datasheet, it is probably hex: write \`0x${p.text}\`. For the decimal number, write \`${
        hex(Number(p.text))
      }\``,
  }),
  "out-of-range": (p: { text: string; min: string; max: string }) => ({
    message: `${quote(p.text)} is out of range`,
    help: `the allowed range is ${p.min} to ${p.max}`,
  }),
  "unsafe-text": (p: { codePoint: string }) => ({
    message: `this text holds the control character ${p.codePoint}`,
    help: "remove it",
  }),
  "over-limit": (p: { found: string; limit: string; remedy: string }) => ({
    message: `${p.found} is more than the limit of ${p.limit}`,
    help: p.remedy,
  }),
  "bad-id": (p: { text: string; cause: string }) => ({
    message: `${quote(p.text)} cannot be an id: ${p.cause}`,
    help: "use letters and digits, joined by `-`, `_` or `.`, such as `boiler-panel`",
  }),
  "bad-name": (p: { name: string; cause: string }) => ({
    message: `${quote(p.name)} cannot name a driver: ${p.cause}`,
    help:
      "choose another name. Use a letter and then letters, digits and single underscores, such as `lcd` or `panel_2`",
  }),
  "bad-step": (p: { cause: string }) => ({
    message: `this step ${p.cause}`,
    help:
      "start each step with its own `-`, and give it one action: an instruction's name with its " +
      "fields, `command: 0x38`, `{ register: 0x01, value: 0x0115 }` or `wait: 5 ms`",
  }),
} satisfies Catalogue;
