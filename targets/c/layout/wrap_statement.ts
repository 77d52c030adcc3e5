/** Breaks one C or C++ statement into lines, at its loosest joints first. */
import { LINE_WIDTH } from "./line_width.ts";

const INDENT = 4;
const LITERAL = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'/g;
/** An enum, or a function with plain statements. */
const ONE_LINE_BLOCK =
  /^(enum|(?!(?:if|for|while) )[^{[]*\)(?: const| override)*) \{ ([^{}]*) \};?$/d;

/** The spaces that a line may end at, and how far the next line stands in from the first. */
const JOINTS: [space: RegExp, indent: number][] = [
  [/(?<=[,;]) /g, 0],
  [/(?<= [-+|&]?=) /g, INDENT],
  [/ (?=[?:] )/g, INDENT],
  [/(?<= \|\|) /g, 0],
  [/(?<= &&) /g, 0],
  [/(?<= \|) /g, 0],
  [/(?<= (?:[<>]|[<>=!]=)) /g, INDENT],
  [/(?<= [-+]) /g, 0],
];

/** `statement` is on one line, and starts at `column`. Each line that is returned has its indent. */
export function wrapStatement(statement: string, column: number): string[] {
  const indent = " ".repeat(column);
  const [, head, body] = ONE_LINE_BLOCK.exec(withoutLiterals(statement))?.indices ?? [];
  if (head && body && column + statement.length > LINE_WIDTH) {
    const [opening, inner] = [statement.slice(...head), statement.slice(...body)];
    if (opening === "enum") {
      const members = inner.split(/(?<=,) /).map((member) => indent + " ".repeat(INDENT) + member);
      return [`${indent}enum {`, ...members, `${indent}};`];
    }
    const statements = inner.split(/(?<=;) /).flatMap((each) =>
      wrapStatement(each, column + INDENT)
    );
    return [...wrapStatement(opening, column), `${indent}{`, ...statements, `${indent}}`];
  }
  // Where a function's type and name fill a line, the type has its own.
  const [name = ""] = /^\w[\w *]* (?=[*\w:]+\()/.exec(statement) ?? [];
  if (column === 0 && name !== "" && statement.indexOf("(") >= LINE_WIDTH) {
    return [name.trimEnd(), ...wrapStatement(statement.slice(name.length), 0)];
  }
  const [first, ...rest] = wrap(statement, column, column + INDENT);
  return [indent + first, ...rest];
}

/** The first line goes on from `column`, and so has no indent. The others start at `margin`. */
function wrap(text: string, column: number, margin: number): string[] {
  if (column + text.length <= LINE_WIDTH) return [text];
  const outer = outerText(text);
  const isAligned = margin === column;
  const choices: string[][] = [];
  for (const [space, indent] of JOINTS) {
    const cuts = [...outer.matchAll(space)].map(({ index }) => index);
    if (cuts.length === 0) continue;
    const parts = [-1, ...cuts].map((cut, at) => text.slice(cut + 1, cuts[at]));
    const isChoice = /^[?:] /.test(parts[1]!);
    const lines = fill(parts, column, isAligned ? margin + indent : margin, isChoice);
    // A call or a list that is assigned may also stay beside its name.
    const isOneValue = parts[0]!.endsWith(" =") && !outer.includes(" ", cuts[0]! + 1);
    if (!isOneValue) return lines;
    choices.push(lines);
    break;
  }
  const bracket = widestBracket(outer);
  if (bracket !== undefined) {
    const [head, tail] = [text.slice(0, bracket), text.slice(bracket)];
    const [first, ...rest] = wrap(tail, column + bracket, column + bracket);
    const hanging = isAligned ? column + INDENT : margin;
    const [own, ...below] = wrap(tail, hanging, hanging);
    choices.unshift([head + first, ...rest]);
    choices.push([head, " ".repeat(hanging) + own, ...below]);
  }
  return choices.toSorted((a, b) => costOf(a, column) - costOf(b, column))[0] ?? [text];
}

/** Puts as many parts on each line as fit, or with `isApart` one. */
function fill(parts: string[], column: number, margin: number, isApart: boolean): string[] {
  const lines = wrap(parts[0]!, column, Math.max(margin, column + INDENT));
  let isWhole = lines.length === 1;
  for (const part of parts.slice(1)) {
    const end = (lines.length === 1 ? column : 0) + lines.at(-1)!.length;
    if (isWhole && !isApart && end + 1 + part.length <= LINE_WIDTH) {
      lines.push(`${lines.pop()} ${part}`);
      continue;
    }
    const [first, ...rest] = wrap(part, margin, margin + INDENT);
    lines.push(" ".repeat(margin) + first, ...rest);
    isWhole = rest.length === 0;
  }
  return lines;
}

/** Columns beyond the width count most. Up to three lines are as good as fewer. */
function costOf([first, ...rest]: string[], column: number): number {
  const lengths = [column + first!.length, ...rest.map((line) => line.length)];
  const excess = lengths.reduce((sum, length) => sum + Math.max(0, length - LINE_WIDTH), 0);
  return 100 * excess + Math.max(3, lengths.length);
}

/** `code` with dots in place of its strings and characters. */
export function withoutLiterals(code: string): string {
  return code.replace(LITERAL, (literal) => ".".repeat(literal.length));
}

/** `text` with `~` for all that is within brackets, or after one that closes an earlier one. */
function outerText(text: string): string {
  let [depth, hasLeft] = [0, false];
  return withoutLiterals(text).replace(/./g, (sign) => {
    if (")]}".includes(sign)) hasLeft ||= --depth < 0;
    const shown = depth > 0 || hasLeft ? "~" : sign;
    if ("([{".includes(sign)) depth++;
    return shown;
  });
}

/** Where the contents of the widest pair of round or curly brackets start. */
function widestBracket(outer: string): number | undefined {
  return [...outer.matchAll(/(?<=[({])~+(?=[)}])/g)]
    .sort((a, b) => b[0].length - a[0].length)[0]?.index;
}
