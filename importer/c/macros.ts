import { type Diagnostic, diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { roleOf, statedMs } from "../program/call_names.ts";
import type { Token } from "../sources/tokenize.ts";

/** What a macro stands for. */
interface Macro {
  parameters?: string[];
  body: Token[];
  /** What was guessed on the way to its definition. */
  doubts: Diagnostic[];
  /** It counts in the conditions of `#if` alone. */
  isVariable: boolean;
}

const MOST_WORDS = 5 * LIMITS.values;

/** The macros in force at some point of a C file. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  /** Macros can double at each level, so all expansions share one allowance. */
  #allowance = MOST_WORDS;

  has(name: string): boolean {
    return this.#macros.has(name);
  }

  /** Takes the tokens after `#define`. */
  define([name, ...rest]: Token[], doubts: Diagnostic[], isVariable = false): void {
    if (name === undefined) return;
    const takesArguments = rest[0]?.text === "(" &&
      rest[0].offset === name.offset + name.text.length;
    const end = takesArguments ? rest.findIndex(({ text }) => text === ")") : -1;
    const parameters = rest.slice(1, Math.max(end, 0)).filter(({ text }) => text !== ",")
      .map(({ text }) => text === "..." ? "__VA_ARGS__" : text);
    const body = rest.slice(end + 1);
    this.#macros.set(name.text, {
      parameters: end < 0 ? undefined : parameters,
      body,
      doubts,
      isVariable,
    });
  }

  /** Notes that a guess has skipped another definition of a macro. */
  doubt(name: Token | undefined, doubts: Diagnostic[]): void {
    const macro = this.#macros.get(name?.text ?? "");
    if (macro !== undefined && doubts.length > 0) macro.doubts = doubts;
  }

  undefine(name: string): void {
    this.#macros.delete(name);
  }

  /** What some code stands for. The words of a macro are located at its use, and carry its doubts. */
  expand(tokens: Token[], isCondition = false, within: string[] = []): Token[] {
    const expanded: Token[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const token = tokens[index]!;
      const macro = within.includes(token.text) ? undefined : this.#macros.get(token.text);
      if (!macro || (!isCondition && (macro.isVariable || this.#isCall(token.text, macro)))) {
        expanded.push(token);
        continue;
      }
      if (within.length > LIMITS.nesting || (this.#allowance -= 1 + macro.body.length) <= 0) {
        expanded.push(overLimit(token));
        continue;
      }
      const call = macro.parameters && argumentsAt(tokens, index + 1);
      this.#allowance -= call ? call.end - index : 0;
      if (macro.parameters && !call?.values) {
        expanded.push(token);
        continue;
      }
      index = call?.end ?? index;
      const values = call?.values?.map((value) => this.expand(value, isCondition, [...within, ""]));
      const body = this.#substituted(macro, token, call?.values ?? [], values ?? []);
      for (const part of this.expand(body, isCondition, [...within, token.text])) {
        expanded.push(part);
      }
    }
    return expanded;
  }

  /** A macro that is named for sending and holds statements says more by its name than by them. */
  #isCall(name: string, { parameters, body }: Macro): boolean {
    if (parameters === undefined || roleOf(name) === undefined) return false;
    const [first, second] = body;
    // A wait whose name has no unit takes that of the wait which it stands for.
    const isRenamed = roleOf(name) === "wait" && statedMs(name) === undefined &&
      roleOf(first?.text ?? "") === "wait";
    if (isRenamed) return false;
    const callsOut = first?.kind === "name" && /^(\(|\.|->)$/.test(second?.text ?? "") &&
      !this.has(first.text);
    return callsOut || body.some(({ text }) => text === ";" || text === "=");
  }

  #substituted(macro: Macro, use: Token, written: Token[][], values: Token[][]): Token[] {
    const { parameters = [], body } = macro;
    const doubts = [...new Set([...use.doubts ?? [], ...macro.doubts])].slice(-LIMITS.nesting);
    const own = {
      location: use.location,
      comment: use.comment,
      macro: use.macro ?? use.text,
      doubts,
    };
    const result: Token[] = [];
    for (const [index, token] of body.entries()) {
      if (token.text === "##" || token.text === "#") continue;
      const [before, after] = [body[index - 1]?.text, body[index + 1]?.text];
      const at = parameters.indexOf(token.text);
      const given = before === "##" || after === "##" ? written : values;
      let parts = at < 0 ? [{ ...token, ...own }] : given[at] ?? [];
      if (at >= 0 && token.text === "__VA_ARGS__") {
        const comma: Token = { ...token, ...own, kind: "symbol", text: "," };
        parts = given.slice(at).flatMap((value, n) => n > 0 ? [comma, ...value] : value);
      }
      if (before === "#") parts = [{ ...token, ...own, kind: "string", text: '""' }];
      if ((this.#allowance -= parts.length) <= 0) return [overLimit(use)];
      const last = before === "##" && parts[0] && result.at(-1)?.text !== ","
        ? result.pop()
        : undefined;
      for (const [n, part] of parts.entries()) {
        result.push(
          last && n === 0
            ? { ...last, text: (last.text + part.text).slice(0, LIMITS.textLength) }
            : part,
        );
      }
    }
    return result;
  }
}

/** The arguments in the brackets at `start`, if those close, and where the search ended. */
function argumentsAt(tokens: Token[], start: number): { values?: Token[][]; end: number } {
  if (tokens[start]?.text !== "(") return { end: start };
  const values: Token[][] = [[]];
  for (let [end, depth] = [start + 1, 0]; end < tokens.length; end++) {
    const token = tokens[end]!;
    if (token.text === ")" && depth === 0) return { values, end };
    depth += Number(token.text === "(") - Number(token.text === ")");
    if (token.text === "," && depth === 0) values.push([]);
    else values.at(-1)!.push(token);
  }
  return { end: tokens.length };
}

function overLimit(token: Token): Token {
  const limit = `${LIMITS.nesting} levels and ${MOST_WORDS} words`;
  const fault = diagnostic("over-limit", token.location, {
    found: "the expansion of macros",
    limit,
    remedy: "look for a macro that refers to itself, or write the values out",
  });
  return { ...token, doubts: [fault] };
}
