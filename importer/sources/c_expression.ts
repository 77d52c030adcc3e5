import { quote } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { type Refusal, refusal, unreadable } from "../refusal.ts";
import type { Token } from "./tokenize.ts";

/** It gives nothing where C leaves the result undefined. */
type Operator = (left: bigint, right: bigint) => bigint | boolean | undefined;

/** The binary operators, from the loosest to the tightest. */
const LEVELS: Record<string, Operator>[] = [
  { "||": (a, b) => a !== 0n || b !== 0n },
  { "&&": (a, b) => a !== 0n && b !== 0n },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  {
    "<<": (a, b) => isShift(b) ? a << b : undefined,
    ">>": (a, b) => isShift(b) ? a >> b : undefined,
  },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  {
    "*": (a, b) => a * b,
    "/": (a, b) => b ? a / b : undefined,
    "%": (a, b) => b ? a % b : undefined,
  },
];
const UNARY: Record<string, (value: bigint) => bigint> = {
  "+": (value) => value,
  "-": (value) => -value,
  "~": (value) => ~value,
  "!": (value) => BigInt(value === 0n),
};
const BYTE_CAST = /^(uint8_t|byte) \)$/;
const INTEGER = /^(0x[\da-f]{1,16}|0b[01]{1,64}|0[0-7]{0,22}|[1-9]\d{0,19})[ul]{0,3}$/i;

function isShift(count: bigint): boolean {
  return count >= 0n && count < 64n;
}

/** The value of a constant expression whose macros are expanded. `tokens` is not empty. */
export function evaluateC(tokens: Token[]): bigint {
  let next = 0;

  function unexpected(): Refusal {
    const token = tokens[next];
    if (token?.kind === "name") {
      return refusal("unknown-macro", token.location, { name: token.text });
    }
    const cause = token ? `${quote(token.text)} is unexpected here` : "this value is unfinished";
    const remedy = "a table holds whole numbers, macros and arithmetic, with commas between them";
    return unreadable((token ?? tokens.at(-1)!).location, cause, remedy);
  }

  function expect(text: string): void {
    if (tokens[next]?.text !== text) throw unexpected();
    next++;
  }

  function conditional(depth: number): bigint {
    const value = binary(0, depth);
    if (tokens[next]?.text !== "?") return value;
    next++;
    const ifTrue = conditional(depth + 1);
    expect(":");
    const ifFalse = conditional(depth + 1);
    return value === 0n ? ifFalse : ifTrue;
  }

  function binary(level: number, depth: number): bigint {
    const operators = LEVELS[level];
    if (operators === undefined) return operand(depth);
    let value = binary(level + 1, depth);
    while (Object.hasOwn(operators, tokens[next]?.text ?? "")) {
      const { text, location } = tokens[next++]!;
      const result = operators[text]!(value, binary(level + 1, depth));
      if (result === undefined) {
        throw unreadable(location, `this ${quote(text)} has no value`, "check its right side");
      }
      value = BigInt.asIntN(64, BigInt(result));
    }
    return value;
  }

  function operand(depth: number): bigint {
    const token = tokens[next];
    if (token === undefined) throw unexpected();
    if (depth > LIMITS.nesting) {
      const found = "the nesting of this value";
      throw refusal("over-limit", token.location, { found, limit: `${LIMITS.nesting} levels` });
    }
    if (Object.hasOwn(UNARY, token.text)) {
      next++;
      return UNARY[token.text]!(operand(depth + 1));
    }
    if (token.text === "(") return bracketed(depth + 1);
    const digits = INTEGER.exec(token.text)?.[1];
    if (digits === undefined) throw unexpected();
    next++;
    return BigInt(digits.replace(/^0(?=\d)/, "0o"));
  }

  function bracketed(depth: number): bigint {
    next++;
    if (BYTE_CAST.test(`${tokens[next]?.text} ${tokens[next + 1]?.text}`)) {
      next += 2;
      return BigInt.asUintN(8, operand(depth));
    }
    const value = conditional(depth);
    expect(")");
    return value;
  }

  const value = conditional(0);
  if (next < tokens.length) throw unexpected();
  return value;
}
