import type { Diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import type { Token } from "../sources/tokenize.ts";

const OPENERS: Record<string, string> = { ")": "(", "]": "[", "}": "{" };

/** A part of some C code that is read from the front. A pair of brackets can be taken as one. */
export class TokenRange {
  readonly #tokens: Token[];
  /** For each opening bracket that is closed, where that is. */
  readonly #partners: Map<number, number>;
  readonly #end: number;
  #next: number;

  private constructor(tokens: Token[], partners: Map<number, number>, start: number, end: number) {
    this.#tokens = tokens;
    this.#partners = partners;
    this.#next = start;
    this.#end = end;
  }

  /** All of these tokens. */
  static of(tokens: Token[]): TokenRange {
    const partners = new Map<number, number>();
    const open: number[] = [];
    for (const [index, { text, kind }] of tokens.entries()) {
      if (kind !== "symbol") continue;
      if (/^[([{]$/.test(text)) open.push(index);
      // A brace also ends what was left open inside it.
      while (text === "}" && open.length > 0 && tokens[open.at(-1)!]!.text !== "{") open.pop();
      if (open.length > 0 && OPENERS[text] === tokens[open.at(-1)!]!.text) {
        partners.set(open.pop()!, index);
      }
    }
    return new TokenRange(tokens, partners, 0, tokens.length);
  }

  get isEmpty(): boolean {
    return this.#next >= this.#end;
  }

  /** The token that a message about the front marks: the next, or else the one before. */
  get here(): Token {
    return this.peek() ?? this.#tokens[Math.max(Math.min(this.#next, this.#end) - 1, 0)]!;
  }

  /** Whether the bracket at the front is closed. */
  get isClosed(): boolean {
    return this.#partners.has(this.#next);
  }

  peek(ahead = 0): Token | undefined {
    return this.#next + ahead < this.#end ? this.#tokens[this.#next + ahead] : undefined;
  }

  /** The text of a token, or none at the end. */
  text(ahead = 0): string {
    return this.peek(ahead)?.text ?? "";
  }

  /** Passes one token. */
  take(): Token {
    const token = this.here;
    this.#next++;
    return token;
  }

  /** Passes the next token if it has this text. */
  skip(text: string): boolean {
    const isThere = this.text() === text;
    if (isThere) this.#next++;
    return isThere;
  }

  /** Passes a token or a pair of brackets, and gives what the pair holds. An open brace holds the rest. */
  group(): TokenRange {
    const start = this.#next + 1;
    const end = this.#partners.get(this.#next) ?? (this.text() === "{" ? this.#end : undefined);
    this.#next = end === undefined ? start : end + 1;
    return this.#part(start, Math.min(end ?? start, this.#end));
  }

  /** Passes what comes before the first of some tokens outside brackets, and gives it. */
  until(...texts: string[]): TokenRange {
    const start = this.#next;
    while (!this.isEmpty && !texts.includes(this.text())) this.group();
    return this.#part(start, Math.min(this.#next, this.#end));
  }

  /** What is left, to be read apart from this. */
  copy(): TokenRange {
    return this.#part(this.#next, this.#end);
  }

  /** What is left. */
  tokens(): Token[] {
    return this.#tokens.slice(this.#next, this.#end);
  }

  /** The doubts of what is left, and of the bracket or semicolon that ends it. */
  doubts(): Diagnostic[] {
    const doubts = new Set<Diagnostic>();
    for (let at = this.#next; at <= this.#end && doubts.size < LIMITS.nesting; at++) {
      for (const doubt of this.#tokens[at]?.doubts ?? []) doubts.add(doubt);
    }
    return [...doubts];
  }

  #part(start: number, end: number): TokenRange {
    return new TokenRange(this.#tokens, this.#partners, start, end);
  }
}
