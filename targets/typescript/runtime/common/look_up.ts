declare const CODE_RANGES: [first: number, last: number, code: number][];
declare const FALLBACK: number;

export function lookUp(character: string): number {
  const point = character.codePointAt(0) ?? 0;
  for (const [first, last, code] of CODE_RANGES) {
    if (point >= first && point <= last) return code + point - first;
  }
  return FALLBACK;
}

/** The lines of a text or a number. A carriage return counts for nothing. */
export function linesOf(text: string | number): string[] {
  return String(text).replaceAll("\r", "").split("\n");
}
