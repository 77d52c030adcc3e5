import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { resolvePath } from "../../dsl/yaml/read_text_file.ts";
import type { ImportContext } from "../context.ts";
import { Allowance } from "../program/allowance.ts";
import { constantOf } from "../program/evaluator.ts";
import { Lookup } from "../program/lookup.ts";
import { emptyProgram } from "../program/syntax.ts";
import { faultAt } from "../program/values.ts";
import { attempt, Refusal, refusal, tooDeep, unreadable } from "../refusal.ts";
import { readSource } from "../sources/read_source.ts";
import { type Syntax, type Token, tokenLines } from "../sources/tokenize.ts";
import { fileSwitchOf } from "./file_switch.ts";
import { Macros } from "./macros.ts";
import { parseExpression } from "./parse_expression.ts";
import { TokenRange } from "./token_range.ts";

const C: Syntax = {
  comment: /\/\/(?:\\\n|[^\n])*|\/\*[^]*?(?:\*\/|$)/,
  string: /"(?:\\[^]|[^\\\n"])*"?|'(?:\\[^]|[^\\\n'])*'?/,
};
const MOST_FILES = 64;
/** Where projects keep their headers, as seen from a source. */
const HEADER_FOLDERS = ["", "include/", "../include/", "../Inc/", "../inc/"];

/**
 * A line of code that the compiler would see, and the guesses that decided so. A line that is
 * skipped on a guess, or an `#include` that cannot be followed, has doubts and no tokens.
 */
interface CodeLine {
  tokens: Token[];
  doubts: Diagnostic[];
}

/** An open `#if`. */
interface Block {
  start: Token;
  isActive: boolean;
  /** No later branch can be taken. */
  isSettled: boolean;
  doubts: Diagnostic[];
}

/** Follows the directives of C files. */
export class Preprocessor {
  /** The words of each `--define` that names a variable, which is not replaced as a macro is. */
  readonly variables: Map<string, Token[]> = new Map();
  readonly macros: Macros = new Macros();
  readonly #context: ImportContext;
  readonly #seen = new Set<string>();
  readonly #blocks: Block[] = [];

  constructor(context: ImportContext, predefined: string[] = []) {
    this.#context = context;
    for (const define of [...predefined, ...context.options.defines ?? []]) {
      const text = define.includes("=") ? define.replace("=", " ") : `${define} 1`;
      const [name, ...value] = tokenLines("--define", text, C).flat();
      if (name === undefined) continue;
      const isVariable = /[a-z]/.test(name.text);
      if (isVariable) this.variables.set(name.text, value);
      this.macros.define([name, ...value], [], isVariable);
    }
  }

  /** The code of a file with its macros expanded. Each word has the doubts that bear on it. */
  tokens(path: string): Token[] {
    if (this.#seen.has(path) && path !== this.#context.options.source) return [];
    const all: Token[][] = [];
    let [waiting, depth]: [Token[], number] = [[], 0];
    const skipped = new Set<Diagnostic>();
    for (const { tokens, doubts } of this.#lines(path)) {
      if (tokens.length === 0 && skipped.size < LIMITS.nesting) {
        doubts.forEach((one) => skipped.add(one));
      }
      for (const token of tokens) {
        waiting.push({ ...token, doubts: skipped.size > 0 ? [...skipped, ...doubts] : doubts });
        skipped.clear();
        depth += Number(token.text === "(") - Number(token.text === ")");
      }
      // The arguments of a macro may run over several lines.
      if (depth > 0 && waiting.length < LIMITS.steps) continue;
      all.push(this.macros.expand(waiting));
      [waiting, depth] = [[], 0];
    }
    return [...all.flat(), ...this.macros.expand(waiting)];
  }

  /** The lines of a file, and of the files near it that it includes, each file once. */
  *#lines(path: string): Generator<CodeLine> {
    this.#seen.add(path);
    const text = readSource(this.#context, path);
    const lines = tokenLines(path, text, C);
    const outer = this.#blocks.length;
    const needed = path === this.#context.options.source ? fileSwitchOf(lines) : undefined;
    for (const [index, tokens] of lines.entries()) {
      const [hash, directive, ...rest] = tokens;
      if (needed && rest.includes(needed)) this.#assume(needed);
      const { isActive = true, doubts = [] } = this.#blocks.at(-1) ?? {};
      if (hash!.text !== "#") yield { tokens: isActive ? tokens : [], doubts };
      else if (directive === undefined) continue;
      else if (/^if(n?def)?$/.test(directive.text)) this.#open(directive, rest, lines[index + 1]);
      else if (/^(elif(n?def)?|else|endif)$/.test(directive.text)) {
        this.#turn(directive, rest, outer);
      } else if (!isActive && directive.text === "define") this.macros.doubt(rest[0], doubts);
      else if (!isActive) yield { tokens: [], doubts };
      else if (directive.text === "define") this.macros.define(rest, doubts);
      else if (directive.text === "error") {
        yield { tokens: [], doubts: [...doubts, stopped(directive)] };
      } else if (directive.text === "undef") this.macros.undefine(rest[0]?.text ?? "");
      else if (directive.text === "include") {
        yield* this.#include([rest[0] ?? directive, ...rest.slice(1)]);
      }
    }
    const unclosed = this.#blocks[outer]?.start;
    if (unclosed) {
      throw refusal("truncated-table", unclosed.location, { missing: "this block's `#endif`" });
    }
  }

  #assume(name: Token): void {
    if (this.macros.has(name.text)) return;
    this.macros.define([name, digit(name, true)], []);
    this.#context.warnings.push(diagnostic("assumed-reading", name.location, {
      assumed: `${quote(name.text)} was taken as defined, because most of the file depends on it`,
      remedy: "if the init code is elsewhere in the file, name it with `--table`",
    }));
  }

  *#include([first, ...rest]: [Token, ...Token[]]): Generator<CodeLine> {
    const { files } = this.#context;
    const { location } = first;
    const spelled = [first, ...rest].map(({ text }) => text).join("");
    const [, name = ""] = /^["<]([^">]+)/.exec(spelled) ?? [];
    const places = HEADER_FOLDERS.map((folder) => resolvePath(folder + name, files, location));
    // Code from Windows may spell its own header in another case.
    const own = location.file.replace(/\.\w+$/, ".h");
    if (own.toLowerCase() === places[0]!.toLowerCase()) places.push(own);
    const path = name && places.find((place) => files.read(place) !== undefined);
    const isNew = path && !this.#seen.has(path) && this.#seen.size < MOST_FILES;
    // A file that is too large holds a font or a picture.
    if (isNew && files.read(path)!.length <= LIMITS.specBytes) {
      return yield* this.#lines(path);
    }
    const remedy = "paste its text in place of the `#include`";
    const missing = unreadable(
      location,
      "a part of the table is in a file that was not read",
      remedy,
    );
    yield { tokens: [], doubts: missing.diagnostics };
  }

  #open(start: Token, condition: Token[], nextLine: Token[] = []): void {
    if (this.#blocks.length >= LIMITS.nesting) throw tooDeep(start.location, LIMITS.nesting);
    const { isActive = true, doubts = [] } = this.#blocks.at(-1) ?? {};
    const block = { start, isActive: false, isSettled: !isActive, doubts };
    this.#blocks.push(block);
    this.#enter(block, start, condition);
    // An include guard is meant to be undefined, so it is no guess.
    const guard = `# define ${condition.find(({ text }) => /^(?!defined$)\w/.test(text))?.text}`;
    if (nextLine.slice(0, 3).map(({ text }) => text).join(" ") === guard) block.doubts = doubts;
  }

  #turn(directive: Token, condition: Token[], outer: number): void {
    if (this.#blocks.length <= outer) {
      const cause = `${quote(`#${directive.text}`)} has no \`#if\``;
      throw unreadable(directive.location, cause, "copy the whole block, or remove this line");
    }
    if (directive.text === "endif") this.#blocks.pop();
    else this.#enter(this.#blocks.at(-1)!, directive, condition);
  }

  #enter(block: Block, directive: Token, condition: Token[]): void {
    const doubts = new Set(block.doubts);
    const holds = !block.isSettled && attempt(() => this.#holds(directive, condition, doubts));
    block.isActive = holds === true;
    block.isSettled ||= block.isActive;
    const all = [...doubts, ...(holds instanceof Refusal ? holds.diagnostics : [])];
    block.doubts = all.slice(-LIMITS.nesting);
  }

  /** As in C, a name that nothing defines counts as 0. A build may define it, hence the doubt. */
  #holds(directive: Token, condition: Token[], doubts: Set<Diagnostic>): boolean {
    if (directive.text === "else") return true;
    const isDefined = ({ text: name, location }: Token): boolean => {
      if (!this.macros.has(name)) doubts.add(diagnostic("assumed-undefined", location, { name }));
      return this.macros.has(name);
    };
    if (directive.text.endsWith("def") && condition[0] !== undefined) {
      return isDefined(condition[0]) !== directive.text.endsWith("ndef");
    }
    const tested = condition.flatMap((token, index) => {
      const before = condition.slice(Math.max(index - 2, 0), index).map(({ text }) => text);
      if (token.text === "defined") return [];
      const isTested = token.kind === "name" && /\bdefined( \()?$/.test(before.join(" "));
      return isTested ? digit(token, isDefined(token)) : token;
    });
    const expanded = this.macros.expand(tested, true).map((token) => {
      for (const doubt of token.doubts ?? []) doubts.add(doubt);
      const isKnown = token.kind !== "name" || /^(true|false)$/.test(token.text) ||
        isDefined(token);
      return isKnown ? token : digit(token, false);
    });
    if (expanded.length > 0) {
      const surroundings = {
        lookup: new Lookup(emptyProgram("c")),
        allowance: new Allowance(LIMITS.values),
      };
      return constantOf(parseExpression(TokenRange.of(expanded)), surroundings) !== 0;
    }
    throw unreadable(directive.location, "this condition is empty", "give it a value");
  }
}

function stopped({ location }: Token): Diagnostic {
  const remedy = "give the macro that the `#if` above it asks for, with `--define`";
  return faultAt(location, "a compiler would stop at this `#error`", remedy);
}

function digit(token: Token, isOne: boolean): Token {
  return { ...token, kind: "number", text: isOne ? "1" : "0" };
}
