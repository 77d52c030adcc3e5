/** Small things that are good to have on the next visit. A browser may refuse to keep them. */

type Topic = "picture" | "drawing";

/** Keeps a text, if the browser lets it. */
export function remember(topic: Topic, text: string): void {
  try {
    localStorage.setItem(`lcdgen.${topic}`, text);
  } catch {
    // The store of the spec tells of a storage that does not work.
  }
}

/** The text that was kept. */
export function recall(topic: Topic): string | undefined {
  try {
    return localStorage.getItem(`lcdgen.${topic}`) ?? undefined;
  } catch {
    return undefined;
  }
}
