/** Finds displays by the words of a shop's listing. It touches no file. */
import { FILLERS, termsFor, wordsOf } from "./listing_words.ts";

/** What is known of a module, or of a controller. */
export interface Searchable {
  id: string;
  /** The names that it is sold under. A match with these comes first, and then one with the id. */
  aliases: string[];
  /** All else that describes it. */
  keywords: string[];
}

/** What a search gives. */
export interface Found<Item> {
  /** The best first. */
  matches: Item[];
  /** The words that the first match lacks. */
  ignored: string[];
}

/** Something that tells displays apart. A listing may name several of one, so any of them will do. */
interface Trait {
  pattern: RegExp;
  /** Any other word weighs 1. */
  weight: number;
  /** A display that lacks it is another display. */
  isRequired?: boolean;
}

const TRAITS: Trait[] = [
  // A controller, by its maker's prefix. The catalog need not have it.
  {
    pattern: /^(aip|gc|hd|hx|ili?|jd|ks|nt|nv|pcd|ra|rm|rw|sh|splc|ssd|st|uc|us|ws(?=0))\d[\da]\d/,
    weight: 4,
    isRequired: true,
  },
  { pattern: /^(\d+x\d+|1602|2004|12864)a?$/, weight: 4, isRequired: true },
  { pattern: /^\d\.\d+$/, weight: 3 },
  { pattern: /^(oled|tft|epaper)$/, weight: 2 },
  { pattern: /^(i2c|spi|parallel|8080)$/, weight: 2 },
  { pattern: /^(pcf857|mcp230|74hc)/, weight: 2 },
];

/** One plain word may be there by chance, as `yellow` is in the listing of an OLED. */
const SLACK = 1;

/** One thing that a query asks for, and the terms that give it. */
interface Wish extends Omit<Trait, "pattern"> {
  terms: Set<string>;
}

/**
 * The items that have every word of `query`, or else the closest. With no word but fillers, that
 * is all of them.
 */
export function searchCatalog<Item extends Searchable>(items: Item[], query: string): Found<Item> {
  const indexed = items.map((item) => {
    const names = item.aliases.flatMap(wordsOf);
    const id = wordsOf(item.id);
    return { item, names, id, terms: [...names, ...id, ...item.keywords.flatMap(wordsOf)] };
  });
  const known = new Set(indexed.flatMap(({ terms }) => terms));
  const wanted = new Map(queryWords(query).map((word) => [word, termsFor(word, known)]));
  const lacked = (terms: string[]): string[] =>
    [...wanted].filter(([_, fitting]) => !hasAny(terms, fitting)).map(([word]) => word);
  const wishes = wishesOf(wanted);
  const score = (terms: string[]): number => weightOf(wishes.filter((w) => hasAny(terms, w.terms)));
  const whole = indexed.filter(({ terms }) => lacked(terms).length === 0);
  const found = (whole.length > 0 ? whole : closest(indexed, wishes, score)).sort((a, b) =>
    score(b.names) - score(a.names) || score(b.terms) - score(a.terms) || score(b.id) - score(a.id)
  );
  return {
    matches: found.map(({ item }) => item),
    ignored: found[0] ? lacked(found[0].terms) : [],
  };
}

/** The words that count. Those after "for" name other products, unless they are traits. */
function queryWords(query: string): string[] {
  const words = wordsOf(query);
  const tail = words.findIndex((word, index) => index > 0 && /^(for|compatible)$/.test(word));
  return words.filter((word, index) => {
    return !FILLERS.has(word) && (tail < 0 || index < tail || traitOf(word) !== undefined);
  });
}

function traitOf(word: string): Trait | undefined {
  return TRAITS.find(({ pattern }) => pattern.test(word));
}

function wishesOf(wanted: Map<string, Set<string>>): Wish[] {
  const wishes = new Map<Trait | string, Wish>();
  for (const [word, terms] of wanted) {
    const trait = traitOf(word);
    const others = wishes.get(trait ?? word)?.terms ?? [];
    wishes.set(trait ?? word, { weight: 1, ...trait, terms: new Set([...others, ...terms]) });
  }
  return [...wishes.values()];
}

/** Those that score best, if that is more than half of what the query's traits weigh. */
function closest<Entry extends { terms: string[] }>(
  entries: Entry[],
  wishes: Wish[],
  score: (terms: string[]) => number,
): Entry[] {
  const least = weightOf(wishes.filter(({ weight }) => weight > 1)) / 2;
  const fitting = entries.filter(({ terms }) =>
    score(terms) > least && wishes.every((wish) => !wish.isRequired || hasAny(terms, wish.terms))
  );
  const best = Math.max(...fitting.map(({ terms }) => score(terms)));
  return fitting.filter(({ terms }) => score(terms) >= best - SLACK);
}

function hasAny(terms: string[], wanted: Set<string>): boolean {
  return terms.some((term) => wanted.has(term));
}

function weightOf(wishes: Wish[]): number {
  return wishes.reduce((sum, { weight }) => sum + weight, 0);
}
