import { fillLines } from "../../shared/layout.ts";
import { LINE_WIDTH } from "./line_width.ts";

/** A line that is too long, and ends in a comment. A `#define` may be one. */
const TRAILING = new RegExp(
  String.raw`^(?=.{${LINE_WIDTH + 1}})( *)([^\s/*].*?) +(/\* (?:(?!\*/).)* \*/)$`,
  "gm",
);
/** A comment on lines of its own that is one paragraph. */
const PARAGRAPH = /^( *)\/\* ((?:(?!\*\/).|\n\1 \* (?=\S))*) \*\/$/gm;

/** Moves a comment above its line if there is no room beside it, and refills one that is too wide. */
export function fitComments(code: string): string {
  return code.replace(TRAILING, "$1$3\n$1$2").replace(
    PARAGRAPH,
    (comment, indent: string, text: string) => {
      if (comment.split("\n").every((line) => line.length <= LINE_WIDTH)) return comment;
      const words = `${text.replaceAll(`\n${indent} * `, " ")} */`.split(/ +(?!\*\/)/);
      const lines = fillLines(words, LINE_WIDTH - `${indent}/* `.length);
      return `${indent}/* ${lines.join(`\n${indent} * `)}`;
    },
  );
}
