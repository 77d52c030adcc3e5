import { nearest } from "./nearest.ts";

/** What a catalogue entry says: the mistake, and how to mend it. */
export interface Wording {
  /** An error unless stated. */
  severity?: "warning";
  message: string;
  help: string;
}

/** Wordings by code. */
export type Catalogue = Record<string, (parameters: never) => Wording>;

const LONGEST_QUOTE = 80;
const LONGEST_LIST = 30;

/** A user's text in backticks, cut short if it would flood the message. */
export function quote(text: string): string {
  return `\`${text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}...` : text}\``;
}

/** The remedy for a wrong name: the nearest right one, or else the choices. */
export function suggest(name: string, choices: readonly string[]): string {
  const match = nearest(name, choices);
  if (match !== undefined) return `did you mean ${quote(match)}?`;
  if (choices.length === 0) return "remove it";
  const rest = choices.length > LONGEST_LIST ? ", ..." : "";
  return `use one of: ${choices.slice(0, LONGEST_LIST).join(", ")}${rest}`;
}

/** A controller of a family, with its article. */
export function aController(family: string): string {
  return family === "epaper" ? "an e-paper controller" : `a ${family} controller`;
}
