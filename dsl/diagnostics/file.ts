import { FORMAT, LIMITS } from "../limits.ts";
import { nearest } from "./nearest.ts";
import { type Catalogue, quote, suggest } from "./wording.ts";

export interface UnknownId {
  kind: string;
  id: string;
  choices: string[];
  /** The ids of those that are sold under this name. */
  matches?: string[];
}

const MOST_MATCHES = 8;

/** The remedy for a name that the catalog lacks. */
export function suggestId({ kind, id, choices, matches = [] }: UnknownId): string {
  if (matches.length === 1) return `did you mean ${quote(matches[0]!)}?`;
  if (matches.length > 1) {
    const rest = matches.length - MOST_MATCHES;
    const more = rest > 0 ? `, and ${rest} more that \`lcdgen list\` finds by that name` : "";
    return `these go by that name: ${matches.slice(0, MOST_MATCHES).join(", ")}${more}`;
  }
  if (kind !== "module" || nearest(id, choices) !== undefined) return suggest(id, choices);
  return "`lcdgen list WORD...` finds a display by its chip, its size or the name on its listing";
}

/** Mistakes in finding a file, decoding it and reading its YAML. */
export const fileDiagnostics = {
  "unknown-id": (p: UnknownId) => ({
    message: `the catalog has no ${p.kind} ${quote(p.id)}`,
    help: `${suggestId(p)} (for a file of your own, write its path, such as ./my-${p.kind}.yaml)`,
  }),
  "file-not-found": (p: { path: string }) => ({
    message: `cannot read the file \`${p.path}\``,
    help:
      "check that it exists and that you may read it. A path in a spec is relative to that spec's folder",
  }),
  "file-too-large": (p: { path: string; limit: number }) => ({
    message: `\`${p.path}\` is larger than the limit of ${p.limit / 1024} KiB`,
    help: "check that this is the right file, and remove what the driver does not need",
  }),
  "bad-encoding": (p: { cause: string }) => ({
    message: `this file ${p.cause}`,
    help: "save it as plain text in UTF-8",
  }),
  "guessed-encoding": (p: { character: string }) => ({
    severity: "warning",
    message: `this file is not UTF-8; read as Windows-1252, this is ${quote(p.character)}`,
    help: "if that is not the character you wrote, save the file as UTF-8",
  }),
  "yaml-syntax": (p: { cause: string; remedy: string }) => ({
    message: `this is not valid YAML: ${p.cause}`,
    help: p.remedy,
  }),
  "bad-indent": (p: { character: string }) => ({
    message: `this line has ${p.character} in place of an ordinary space`,
    help: "use ordinary spaces",
  }),
  "duplicate-key": (p: { key: string; line: number }) => ({
    message: `${quote(p.key)} is given twice, first on line ${p.line}`,
    help: "keep one of the two",
  }),
  "reserved-key": (p: { key: string }) => ({
    message: `${quote(p.key)} cannot be a key`,
    help: "choose another name",
  }),
  "empty-value": (p: { comment: boolean }) => ({
    message: "a value is missing here",
    help: p.comment
      ? "`#` starts a comment; put the value in quotes if it belongs to it"
      : "give a value, or write `null` to remove an inherited one",
  }),
  "retyped-value": (p: { text: string; reading: string }) => ({
    message: `YAML reads ${quote(p.text)} as ${p.reading}`,
    help: "put it in quotes if it is text, or else remove it",
  }),
  "too-deep": (_: Record<string, never>) => ({
    message: `lists and maps nest deeper than the limit of ${LIMITS.nesting}`,
    help: "look for brackets that are never closed",
  }),
  "too-many-values": (_: Record<string, never>) => ({
    message: `this file has more than ${LIMITS.values} values once its aliases are expanded`,
    help: "write the values out, in place of aliases (`*name`) that refer to other aliases",
  }),
  "not-a-spec": (p: { found: string }) => ({
    message: `this file holds ${p.found}, not a spec`,
    help: `a spec is a map of keys that starts with \`format: ${FORMAT}\``,
  }),
  "later-format": (p: { format: string }) => ({
    message: `format ${quote(p.format)} is from a later release; this one reads format ${FORMAT}`,
    help: "update lcdgen",
  }),
  "bad-format": (p: { found: string | undefined }) => ({
    message: p.found === undefined
      ? "this spec does not state its format"
      : `${quote(p.found)} is not a format`,
    help: `start the file with \`format: ${FORMAT}\``,
  }),
  "extends-cycle": (p: { files: string[] }) => ({
    message: `these specs inherit from each other: ${p.files.join(" -> ")}`,
    help: "remove one `extends`",
  }),
  "extends-too-deep": (_: Record<string, never>) => ({
    message: `the chain of \`extends\` is longer than the limit of ${LIMITS.extendsDepth}`,
    help: "merge some of the specs into one",
  }),
} satisfies Catalogue;
