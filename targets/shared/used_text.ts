/** A stretch of source text. */
export interface Item {
  text: string;
  /** What it defines, if it may be removed. */
  name?: string;
}

/** Joins the items, less each that no other one that stays names. `wordsOf` leaves out comments. */
export function usedText(all: Item[], wordsOf: (text: string) => Set<string>): string {
  let items = all.map((item) => {
    return { ...item, uses: [...wordsOf(item.text)].filter((word) => word !== item.name) };
  });
  for (let count = -1; count !== items.length;) {
    count = items.length;
    const used = new Set(items.flatMap((item) => item.uses));
    items = items.filter((item) => item.name === undefined || used.has(item.name));
  }
  return items.map((item) => item.text).join("");
}
