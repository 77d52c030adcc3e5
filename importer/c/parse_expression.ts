/** The expressions of C and C++, once their macros are expanded. */
import { quote } from "../../dsl/diagnostics/wording.ts";
import { LIMITS } from "../../dsl/limits.ts";
import { type Expression, type Item, nameOf } from "../program/syntax.ts";
import { attempt, Refusal, refusal, unreadable } from "../refusal.ts";
import { unescapedBytes } from "../sources/escapes.ts";
import type { Token } from "../sources/tokenize.ts";
import { mappedWrite } from "./mapped_display.ts";
import { typeNameOf } from "./type_names.ts";
import type { TokenRange } from "./token_range.ts";

/** The binary operators, from the loosest to the tightest. */
const LEVELS = ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const PRECEDENCE = new Map(LEVELS.flatMap((level, at) => level.split(" ").map((one) => [one, at])));
const INTEGER = /^(0x[\da-f]{1,16}|0b[01]{1,64}|0[0-7]{0,22}|[1-9]\d{0,19})[ul]{0,3}$/i;
const FRACTION = /^(\d{1,20}\.\d{0,20}|\.\d{1,20})f?$/i;
const TYPE =
  /_t$|^(char|short|int|long|unsigned|signed|void|bool|float|double|byte|const|[us]\d+|U[A-Z]+)$/;
const DURATION = /^(\d{1,20}(?:\.\d{0,20})?)(min|s|ms|us|ns)$/;
const UNIT_MS: Record<string, number> = { min: 6e4, s: 1e3, ms: 1, us: 1e-3, ns: 1e-6 };

/** The expression that fills a range. One that cannot be read says why, when its value is needed. */
export function parseExpression(range: TokenRange, depth = 0): Expression {
  const whole = range.copy();
  const result = attempt(() => {
    let left = assignment(range, depth);
    while (range.skip(",")) {
      left = {
        kind: "binary",
        operator: ",",
        left,
        right: assignment(range, depth),
        location: left.location,
      };
    }
    if (!range.isEmpty) throw unexpected(range);
    return left;
  });
  return result instanceof Refusal ? unread(whole, result) : result;
}

/** Code that was refused, with the names that it calls. */
export function unread(range: TokenRange, { diagnostics: [fault] }: Refusal): Expression {
  const mentions = range.tokens().filter((_, at, all) => all[at + 1]?.text === "(").map((
    { text },
  ) => text);
  return { kind: "unread", fault: fault!, mentions, location: fault!.location! };
}

/** The values between commas. A comma with no value before it is a fault: a byte may be lost there. */
export function parseItems(range: TokenRange, depth = 0): Item[] {
  const items: Item[] = [];
  while (!range.isEmpty) {
    const part = range.until(",");
    const isNamed = part.text() === "." && part.text(2) === "=";
    const [, key] = isNamed ? [part.take(), part.take().text, part.take()] : [];
    const value = part.isEmpty ? unread(part, unexpected(range)) : parseExpression(part, depth);
    items.push({ value, key });
    range.skip(",");
  }
  return items;
}

function unexpected(range: TokenRange): Refusal {
  const cause = range.isEmpty
    ? "this value is unfinished"
    : `${quote(range.text())} is unexpected here`;
  const remedy = "a table holds whole numbers, names and arithmetic, with commas between them";
  return unreadable(range.here.location, cause, remedy);
}

function assignment(range: TokenRange, depth: number): Expression {
  const left = binary(range, 0, depth);
  const { location } = left;
  if (range.skip("?")) {
    const yes = assignment(range, depth + 1);
    if (!range.skip(":")) throw unexpected(range);
    return { kind: "choice", test: left, yes, no: assignment(range, depth + 1), location };
  }
  const operator = /^([-+*/%|&^]|<<|>>|)=$/.exec(range.text())?.[1];
  if (operator === undefined) return left;
  range.take();
  const right = assignment(range, depth + 1);
  const value: Expression = operator ? { kind: "binary", operator, left, right, location } : right;
  return !operator && mappedWrite(left, value) || { kind: "assign", target: left, value, location };
}

function binary(range: TokenRange, loosest: number, depth: number): Expression {
  let left = prefixed(range, depth);
  while ((PRECEDENCE.get(range.text()) ?? -1) >= loosest) {
    const { text: operator, location, macro } = range.take();
    const right = binary(range, PRECEDENCE.get(operator)! + 1, depth);
    left = { kind: "binary", operator, left, right, location, macro };
  }
  return left;
}

function prefixed(range: TokenRange, depth: number): Expression {
  if (range.isEmpty) throw unexpected(range);
  const { text: operator, location, macro } = range.here;
  if (depth > LIMITS.nesting) {
    const found = "the nesting of this value";
    throw refusal("over-limit", location, {
      found,
      limit: `${LIMITS.nesting} levels`,
      remedy: "write the value as a plain number",
    });
  }
  if (/^([-+~!*&]|sizeof)$/.test(operator)) {
    range.take();
    return { kind: "unary", operator, operand: prefixed(range, depth + 1), location, macro };
  }
  if (operator === "++" || operator === "--") {
    return stepped(range.take(), prefixed(range, depth + 1));
  }
  const type = castAt(range);
  if (type === undefined) return postfixed(range, depth);
  const operand = prefixed(range, depth + 1);
  const suffix = type.find((word) => word === "*" || word === "[");
  const name = [typeNameOf(type.slice(0, suffix && type.indexOf(suffix))), suffix].join(" ").trim();
  return { kind: "cast", type: name, operand, location, macro: macro ?? operand.macro };
}

/** Passes a cast, and gives the words of its type. */
function castAt(range: TokenRange): string[] | undefined {
  const spelled = (inside: TokenRange): string[] => inside.tokens().map(({ text }) => text);
  if (/^\w+_cast$/.test(range.text()) && range.text(1) === "<") {
    return spelled(range.until("(")).slice(2, -1);
  }
  if (range.text() !== "(" || range.peek(1)?.kind !== "name") return undefined;
  const ahead = range.copy();
  const inside = ahead.group();
  if (inside.peek(8) !== undefined) return undefined;
  const words = spelled(inside);
  if (!/^(\w+ |:: )+(\* |const )*(\[ (\w+ )?\] )?$/.test(`${words.join(" ")} `)) return undefined;
  const isValueNext = ahead.text() === "{" ||
    /^(name|number|string)$/.test(ahead.peek()?.kind ?? "");
  const isType = words.includes("*") || words.some((word) => TYPE.test(word));
  if (!isValueNext && !(isType && /^[-(~!&*+]/.test(ahead.text()))) return undefined;
  range.group();
  return words;
}

function stepped({ text, location }: Token, target: Expression, givesOld = false): Expression {
  const right: Expression = { kind: "number", value: 1, location };
  const value: Expression = { kind: "binary", operator: text[0]!, left: target, right, location };
  return { kind: "assign", target, value, givesOld, location };
}

function postfixed(range: TokenRange, depth: number): Expression {
  const { comment } = range.here;
  let of = primary(range, depth);
  const { location } = of;
  for (;;) {
    const text = range.text();
    if (text === "++" || text === "--") of = stepped(range.take(), of, true);
    else if (/^(\.|->|::)$/.test(text) && range.peek(1)?.kind === "name") {
      const [, { text: name }] = [range.take(), range.take()];
      of = text === "::"
        ? { kind: "name", name, qualifier: nameOf(of), location }
        : { kind: "member", of, name, location };
    } else if (text === "[" && range.isClosed) {
      of = { kind: "index", of, index: parseExpression(range.group(), depth + 1), location };
    } else if (text === "(" && range.isClosed && "name" in of) {
      of = {
        kind: "call",
        callee: of,
        items: parseItems(range.group(), depth + 1),
        location,
        comment,
      };
    } else return of;
  }
}

function primary(range: TokenRange, depth: number): Expression {
  range.skip("::");
  const token = range.peek();
  if (token === undefined) throw unexpected(range);
  const { kind, text, location, macro, comment } = token;
  const common = { location, macro, comment };
  if (text === "(" || text === "{") {
    if (!range.isClosed) {
      if (text === "(") return range.take(), prefixed(range, depth + 1), unclosed(token);
      unclosed(token);
    }
    const inside = range.group();
    if (text === "{") return { kind: "list", items: parseItems(inside, depth + 1), location };
    const value = parseExpression(inside, depth + 1);
    return macro === undefined || value.macro !== undefined ? value : { ...value, macro };
  }
  if (kind === "string") return literal(range);
  const [, time, unit = ""] = DURATION.exec(text) ?? [];
  if (time !== undefined) {
    range.take();
    return { kind: "number", value: Number(time) * UNIT_MS[unit]!, type: "ms", ...common };
  }
  const digits = INTEGER.exec(text)?.[1]?.replace(/^0(?=\d)/, "0o") ?? FRACTION.exec(text)?.[1] ??
    // Arduino's binary constants.
    (/^B[01]{8}$/.test(text) ? `0b${text.slice(1)}` : undefined);
  if (digits === undefined && kind !== "name") throw unexpected(range);
  range.take();
  if (digits === undefined) return { kind: "name", name: text, ...common };
  const isDecimal = !/^0[xbo]/i.test(digits);
  const type = text.includes(".") ? "float" : /lu?$/i.test(text) ? "long" : undefined;
  return { kind: "number", value: Number(digits), isDecimal, type, ...common };
}

function unclosed({ location }: Token): never {
  throw refusal("truncated-table", location, { missing: "this bracket is closed" });
}

/** A character, or strings that follow each other. */
function literal(range: TokenRange): Expression {
  const { location, text: first } = range.here;
  const tokens = [range.take()];
  while (first.startsWith('"') && range.peek()?.kind === "string") tokens.push(range.take());
  const bytes = tokens.flatMap((token) => {
    if (token.text.length < 2 || token.text.at(-1) !== token.text[0]) unclosed(token);
    return unescapedBytes(token.text.slice(1, -1), "c", () => token.location, token.comment);
  });
  if (first.startsWith("'") && bytes.length === 1) {
    return { kind: "number", value: bytes[0]!.value, location };
  }
  return { kind: "string", bytes, isText: !first.includes("\\x"), location };
}
