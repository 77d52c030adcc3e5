/** Finds the macro without which a source is nearly empty, as in `#if USE_ILI9341`. */
import type { Token } from "../sources/tokenize.ts";

/** A shorter block is no driver. */
const FEWEST_LINES = 20;

/** The one name of an `#if` that has no `#else`, and holds most of a file's functions and tables. */
export function fileSwitchOf(lines: Token[][]): Token | undefined {
  let [start, depth, braces] = [-1, 0, 0];
  for (const [at, line] of lines.entries()) {
    const directive = line[0]!.text === "#" ? line[1]?.text ?? "" : undefined;
    if (directive === undefined) {
      for (const { text } of line) braces += Number(text === "{") - Number(text === "}");
    } else if (directive.startsWith("if") && depth++ === 0) start = braces === 0 ? at : -1;
    else if (directive.startsWith("el") && depth === 1) start = -1;
    else if (directive === "endif" && --depth === 0 && start >= 0) {
      if (at - start < Math.max(FEWEST_LINES, lines.length / 2)) continue;
      const words = lines[start]!.slice(1).filter(({ text }) => !/^([()]|defined)$/.test(text));
      const [test, name, more] = words;
      return test!.text !== "ifndef" && name?.kind === "name" && !more ? name : undefined;
    }
  }
}
