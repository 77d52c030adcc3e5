import type { Diagnostic } from "../../dsl/diagnostic.ts";
import { type Location, locationFinder } from "../../dsl/location.ts";

/** A word of source text. */
export interface Token {
  kind: "newline" | "string" | "name" | "number" | "symbol";
  text: string;
  /** Where it starts in the file's text. */
  offset: number;
  location: Location;
  /** The first comment after it on its line. */
  comment?: string;
  /** C: the macro that it comes from. */
  macro?: string;
  /** C: what the preprocessor guessed or could not read, here or just before. */
  doubts?: Diagnostic[];
}

/** What sets one language's words apart from another's. Neither pattern may have named groups. */
export interface Syntax {
  comment: RegExp;
  /** It must match a string that is never closed, too. */
  string?: RegExp;
}

const SPACE = /[^\S\n]+|\\\n/;
const SYMBOL = /<<=?|>>=?|&&|\|\||\+\+|--|->|::|##|\.\.\.|[-+*/%|&^<>=!]=|[^]/;

/** Cuts text into tokens. Nothing fails here, since most of a file is no part of a table. */
export function tokenize(file: string, text: string, syntax: Syntax): Token[] {
  const kinds = {
    space: SPACE,
    newline: /\n/,
    ...syntax,
    name: /[A-Za-z_]\w*/,
    number: /\.?\d[\w.]*/,
    symbol: SYMBOL,
  };
  const groups = Object.entries(kinds).map(([kind, { source }]) => `(?<${kind}>${source})`);
  const locate = locationFinder(file, text);
  const tokens: Token[] = [];
  let uncommented: Token[] = [];
  for (const match of text.matchAll(new RegExp(groups.join("|"), "g"))) {
    const kind = Object.keys(kinds).find((kind) => match.groups![kind] !== undefined);
    const { 0: word, index: offset } = match;
    if (kind === "comment") {
      const comment = word.replace(/^(#|\/\/|\/\*)|\*\/$/g, "");
      for (const token of uncommented.splice(0)) token.comment = comment;
    } else if (kind !== "space") {
      const location = locate(offset, offset + word.length);
      const token = { kind: kind as Token["kind"], text: word, offset, location };
      tokens.push(token);
      if (kind === "newline") uncommented = [];
      else uncommented.push(token);
    }
  }
  return tokens;
}

/** The runs of tokens between separators. Empty runs are left out. */
export function splitTokens(tokens: Token[], isSeparator: (token: Token) => boolean): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (isSeparator(token)) runs.push([]);
    else runs.at(-1)!.push(token);
  }
  return runs.filter((run) => run.length > 0);
}

/** The tokens of each line that has any. */
export function tokenLines(file: string, text: string, syntax: Syntax): Token[][] {
  return splitTokens(tokenize(file, text, syntax), ({ kind }) => kind === "newline");
}
