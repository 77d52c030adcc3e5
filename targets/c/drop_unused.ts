/**
 * Removes the macros, static functions, static tables and last members of enums that nothing refers
 * to, so that a piece can offer more than each of its users needs.
 */
import { type Item, usedText } from "../shared/used_text.ts";

/** A macro, or a static definition up to its closing line. Either may follow a comment. */
const DEFINITION =
  /^(?:\/\*(?:(?!\*\/)[^])*\*\/\n(?=static))?(?:#define (\w+)(?:.*\\\n)*.*\n|static [^=({]*?(\w+)(?:\[\w*\] \w+ = \{.*\};\n|(?:\[\w*\] \w+ = \{|\()[^]*?^\};?\n))/gm;

/** What is left of a choice between macros that are all unused. */
const EMPTY_CHOICE = /^\/\*.*\*\/\n#ifdef \w+\n#else\n#endif\n/gm;

const ENUM = /(?<=^enum \{ ).*(?= \};$)/gm;
const COMMENT = /\/\*[^]*?\*\//g;

/** Returns C source without its unused private definitions. */
export function dropUnused(source: string): string {
  const text = withShortEnums(usedText(split(source), wordsOf));
  return text.replace(EMPTY_CHOICE, "").replace(/\n{3,}/g, "\n\n");
}

/** Only the last members go, so that the others keep their values. */
function withShortEnums(source: string): string {
  const used = wordsOf(source.replace(ENUM, ""));
  return source.replace(ENUM, (list) => {
    const members = list.split(", ");
    const last = members.findLastIndex((member) => used.has(member.split(" ")[0]!));
    return members.slice(0, Math.max(last, 0) + 1).join(", ");
  });
}

function split(source: string): Item[] {
  const items: Item[] = [];
  let end = 0;
  for (const match of source.matchAll(DEFINITION)) {
    items.push({ text: source.slice(end, match.index) });
    items.push({ text: match[0], name: match[1] ?? match[2] });
    end = match.index + match[0].length;
  }
  return [...items, { text: source.slice(end) }];
}

function wordsOf(code: string): Set<string> {
  return new Set(code.replace(COMMENT, "").match(/\w+/g));
}
