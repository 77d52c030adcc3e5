/**
 * Removes the private constants, tables, functions, methods and imports that nothing refers to, so
 * that a piece can offer more than each of its users needs.
 */
import { type Item, usedText } from "../shared/used_text.ts";

/** A private constant or table, with the comment above it. */
const CONSTANT = /(?:^#.*\n)*^(_[A-Z]\w*) = (?:(?:const\()?\(\n[^]*?^\))?.*\n/;
/** A function or method: its first line, and all that is indented further or closes its `(`. */
const FUNCTION = /^( *)def (\w+)\(.*\n(?:\n*\2[ )].*\n)*/;
const DEFINITION = new RegExp(`${CONSTANT.source}|${FUNCTION.source}`, "gm");

const IMPORT = /^from (\w+) import (.*)\n/gm;
const PROSE = /"""[^]*?"""|#.*/g;

/** Returns Python source without its unused private definitions. */
export function dropUnused(source: string): string {
  return dropUnusedImports(usedText(split(source), wordsOf));
}

function split(source: string): Item[] {
  const items: Item[] = [];
  let end = 0;
  let isInPrivateClass = false;
  for (const match of source.matchAll(DEFINITION)) {
    const between = source.slice(end, match.index);
    if (/^class /m.test(between)) isInPrivateClass = /^class _/m.test(between);
    const name = match[1] ?? match[3] ?? "";
    const isPrivate = !name.startsWith("__") && (name.startsWith("_") || isInPrivateClass);
    items.push({ text: between }, { text: match[0], name: isPrivate ? name : undefined });
    end = match.index + match[0].length;
  }
  return [...items, { text: source.slice(end) }];
}

function dropUnusedImports(source: string): string {
  const used = wordsOf(source.replace(IMPORT, ""));
  return source.replace(IMPORT, (_line, module: string, list: string) => {
    const names = list.split(", ").filter((name) => used.has(name));
    return names.length > 0 ? `from ${module} import ${names.join(", ")}\n` : "";
  });
}

function wordsOf(code: string): Set<string> {
  return new Set(code.replace(PROSE, "").match(/\w+/g));
}
