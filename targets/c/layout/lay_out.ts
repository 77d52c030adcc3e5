/** Fixed C is laid out for the name `lcd`. This lays it out again for the name that it has now. */
import { alignFields } from "./align_fields.ts";
import { fitComments } from "./fit_comments.ts";
import { LINE_WIDTH } from "./line_width.ts";
import { withoutLiterals, wrapStatement } from "./wrap_statement.ts";

/** A line that is blank, is part of a directive, or has a comment. */
const NO_STATEMENT = /^\s*(?:#|\/[/*]|\* |\*\/|\*$|$)|\\$|\/[/*]/;

/**
 * Keeps lines within their width, and columns and continued lines aligned. `hasShifted` tells the
 * statements whose breaks were made for a name of another length.
 */
export function layOut(code: string, hasShifted: (statement: string) => boolean): string {
  const lines = fitComments(alignFields(code)).split("\n");
  const output: string[] = [];
  for (let start = 0, end; start < lines.length; start = end) {
    end = endOfStatement(lines, start);
    const own = lines.slice(start, end);
    const statement = own.map((line) => line.trim()).join("\n").replaceAll("(\n", "(").replaceAll(
      "\n",
      " ",
    );
    const isAmiss = own.some((line) => line.length > LINE_WIDTH) ||
      own.length > 1 && hasShifted(statement);
    // A function's head goes on with its body, or with a constructor's list. CMake's lines do not.
    const isWhole = /[;{}]$/.test(statement) || /^ *(?:\{$|: )/.test(lines[end] ?? "");
    const canMove = isAmiss && isWhole && own.every(isPlainCode) &&
      !lines[start - 1]?.endsWith("\\") && !/\basm|__asm__/.test(statement);
    output.push(...canMove ? wrapStatement(statement, own[0]!.search(/\S/)) : own);
  }
  return output.join("\n");
}

function isPlainCode(line: string): boolean {
  return !NO_STATEMENT.test(withoutLiterals(line));
}

/** The line after the last of the statement that starts at `start`. */
function endOfStatement(lines: string[], start: number): number {
  if (!isPlainCode(lines[start]!)) return start + 1;
  let [end, depth, isChoice] = [start, 0, false];
  for (let goesOn = true; goesOn && end < lines.length;) {
    const line = withoutLiterals(lines[end++]!).replace(/\/\*.*?\*\/|\/\/.*/g, "").trimEnd();
    depth += line.split("(").length - line.split(")").length;
    isChoice ||= line.includes(" ? ");
    const next = lines[end]?.trimStart() ?? "";
    goesOn = depth > 0 && !line.endsWith("{") || / (?:=|\|\|?|&&|[-+])$/.test(line) ||
      next.startsWith("? ") || isChoice && next.startsWith(": ");
  }
  return end;
}
