import type { Diagnostic } from "../../dsl/diagnostic.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { refusal } from "../refusal.ts";
import type { Token } from "./tokenize.ts";

/** What a macro stands for. One that takes arguments has no body here, and is never expanded. */
interface Macro {
  body?: Token[];
  /** What was guessed on the way to its definition. */
  doubts: Diagnostic[];
}

/** The macros in force at some point of a C file. */
export class Macros {
  readonly #macros = new Map<string, Macro>();
  /** Macros can double at each level, so all expansions share one allowance. */
  #allowance = 10 * LIMITS.values;

  has(name: string): boolean {
    return this.#macros.has(name);
  }

  /** Takes the tokens after `#define`. */
  define([name, ...body]: Token[], doubts: Diagnostic[]): void {
    if (name === undefined) return;
    const takesArguments = body[0]?.text === "(" &&
      body[0].offset === name.offset + name.text.length;
    this.#macros.set(name.text, { body: takesArguments ? undefined : body, doubts });
  }

  /** Notes that a guess has skipped another definition of a macro. */
  doubt(name: Token | undefined, doubts: Diagnostic[]): void {
    const macro = this.#macros.get(name?.text ?? "");
    if (macro !== undefined && doubts.length > 0) macro.doubts = doubts;
  }

  undefine(name: string): void {
    this.#macros.delete(name);
  }

  /**
   * What a token stands for, located at the token, whose comment becomes the macro's name. The
   * doubts of each macro on the way are added to `doubts`.
   */
  expand(token: Token, doubts: Set<Diagnostic>, within: string[] = []): Token[] {
    if (within.length > LIMITS.nesting || this.#allowance-- <= 0) {
      const limit = `${LIMITS.nesting} levels and ${10 * LIMITS.values} words`;
      throw refusal("over-limit", token.location, { found: "the expansion of macros", limit });
    }
    const macro = within.includes(token.text) ? undefined : this.#macros.get(token.text);
    if (macro?.body === undefined) return [token];
    for (const doubt of macro.doubts) doubts.add(doubt);
    const use = { location: token.location, comment: within[0] ?? token.text };
    const inner = [...within, token.text];
    return macro.body.flatMap((part) => this.expand({ ...part, ...use }, doubts, inner));
  }
}
