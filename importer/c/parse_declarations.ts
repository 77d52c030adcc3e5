/** The names that C and C++ declare. */
import type { Declaration, Expression, Scope } from "../program/syntax.ts";
import { refusal } from "../refusal.ts";
import { parseExpression, unread } from "./parse_expression.ts";
import type { TokenRange } from "./token_range.ts";
import { typeNameOf } from "./type_names.ts";

/** Words that may stand beside a name, and are neither it nor its type. */
export const ATTRIBUTE = /^(PROGMEM|__attribute__|\w+_ATTR|__flash|const|override|final|noexcept)$/;

/** The variables of one line. `type` is theirs if the line does not start with one. */
export function parseDeclarations(line: TokenRange, scope: Scope, type?: string): Declaration[] {
  const declarations: Declaration[] = [];
  for (; !line.isEmpty; line.skip(",")) {
    const ahead = line.copy();
    ahead.until("<", ",", "=");
    // The comma in `std::array<uint8_t, 9>` ends nothing.
    const isTemplate = ahead.text() === "<";
    const template = isTemplate ? line.until(">").copy().until(",").tokens() : undefined;
    const declaration = parseDeclarator(line.until(","), scope, declarations.at(-1)?.type ?? type);
    declaration.isArray ||= isTemplate;
    if (template) declaration.type = typeNameOf(template.map(({ text }) => text));
    declarations.push(declaration);
  }
  return declarations;
}

/** What stands between the parentheses of a function. */
export function parseParameters(list: TokenRange, scope: Scope): Declaration[] {
  const parameters: Declaration[] = [];
  for (; !list.isEmpty; list.skip(",")) {
    const part = list.until(",");
    if (part.text() !== "void" || part.text(1)) parameters.push(parseDeclarator(part, scope));
  }
  return parameters;
}

/** One name with its type, its sizes and any value. */
function parseDeclarator(part: TokenRange, scope: Scope, inherited?: string): Declaration {
  const words = part.until("[", "=", "{", ":", "(").tokens();
  const names = words.filter(({ kind, text }) => kind === "name" && !ATTRIBUTE.test(text));
  const { text: name, location, doubts = [] } = names.at(-1) ?? part.here;
  const isArray = part.text() === "[";
  const brackets = isArray && part.isClosed ? part.group() : undefined;
  part.until("=", "{");
  part.skip("=");
  const guesses = doubts.filter(({ severity }) => severity === "warning");
  return {
    name,
    location,
    type: typeNameOf(names.slice(0, -1).map(({ text }) => text)) ?? inherited,
    isArray,
    size: brackets?.isEmpty === false ? parseExpression(brackets) : undefined,
    isPointer: words.some(({ text }) => text === "*"),
    isRest: name === "...",
    scope,
    doubts: part.isEmpty ? guesses : [...new Set([...guesses, ...part.doubts()])],
    value: part.isEmpty
      ? undefined
      : part.text() === "{" && !part.isClosed
      ? unread(part, refusal("truncated-table", location, { missing: "its closing brace" }))
      : parseExpression(part),
  };
}

/** Declares the names between the braces of an `enum`. Each counts on from the last stated value. */
export function declareEnumerators(range: TokenRange, scope: Scope): void {
  let [left, count]: [Expression | undefined, number] = [undefined, 0];
  for (; !range.isEmpty; range.skip(","), count++) {
    const part = range.until(",");
    const [doubts, { text: name, location }] = [part.doubts(), part.take()];
    if (part.skip("=")) [left, count] = [parseExpression(part), 0];
    const right: Expression = { kind: "number", value: count, location };
    const value: Expression = left
      ? { kind: "binary", operator: "+", left, right, location }
      : right;
    scope.declarations.set(name, { name, location, value, scope, doubts });
  }
}
