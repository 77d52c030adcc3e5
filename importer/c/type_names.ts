import { TYPE_WORD } from "../program/number_types.ts";

/** The name of a type, from its words. Keil writes `code` between a type and a variable. */
export function typeNameOf(words: string[]): string | undefined {
  return words.filter((word) => TYPE_WORD.test(word)).join(" ") ||
    words.findLast((word) => /^\w/.test(word) && !/^(code|const|volatile)$/.test(word));
}
