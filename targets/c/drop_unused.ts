/**
 * Removes the macros, static functions and static tables that nothing refers to, so that a piece
 * can offer more than each of its users needs.
 */

interface Item {
  text: string;
  /** What it defines, if it may be removed. */
  name?: string;
  uses: Set<string>;
}

/** A macro, or a static definition up to its closing line. Either may follow a comment. */
const DEFINITION =
  /^(?:\/\*(?:(?!\*\/)[^])*\*\/\n(?=static))?(?:#define (\w+).*\n|static [^=({]*?(\w+)(?:\[\w*\] \w+ = \{.*\};\n|(?:\[\w*\] \w+ = \{|\()[^]*?^\};?\n))/gm;

/** What is left of a choice between macros that are all unused. */
const EMPTY_CHOICE = /^\/\*.*\*\/\n#ifdef \w+\n#else\n#endif\n/gm;

const COMMENT = /\/\*[^]*?\*\//g;

/** Returns C source without its unused private definitions. */
export function dropUnused(source: string): string {
  let items = split(source);
  for (let count = -1; count !== items.length;) {
    count = items.length;
    const used = new Set(items.flatMap((item) => [...item.uses]));
    items = items.filter((item) => item.name === undefined || used.has(item.name));
  }
  return items.map((item) => item.text).join("").replace(EMPTY_CHOICE, "").replace(
    /\n{3,}/g,
    "\n\n",
  );
}

function split(source: string): Item[] {
  const items: Item[] = [];
  let end = 0;
  for (const match of source.matchAll(DEFINITION)) {
    items.push(itemOf(source.slice(end, match.index)), itemOf(match[0], match[1] ?? match[2]));
    end = match.index + match[0].length;
  }
  return [...items, itemOf(source.slice(end))];
}

function itemOf(text: string, name?: string): Item {
  const uses = new Set(text.replace(COMMENT, "").match(/\w+/g));
  if (name !== undefined) uses.delete(name);
  return { text, name, uses };
}
