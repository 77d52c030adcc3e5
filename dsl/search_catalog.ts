/** Finds displays by the words of a shop's listing. It touches no file. */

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
  /** Those that have every word, the best first. */
  matches: Item[];
  /** Words without a digit that no item has, such as a colour. They were left out. */
  ignored: string[];
}

/** Words that any listing may have. */
const FILLERS = new Set(
  ("a and arduino board controller display displays driver for generic in inch inches interface " +
    "module of on or panel pixel pixels screen the with").split(" "),
);

const SYNONYMS: [RegExp, string][] = [
  [/(?<=\d) ?[x×*] ?(?=\d)/g, "x"],
  [/(?<=\d),(?=\d\d?(?![\dx]))/g, "."],
  [/(?<=\d)(inch|in)\b/g, ""],
  [/\b(lcd|oled|tft)(?=\d)/g, "$1 "],
  [/\b(iic|twi)\b/g, "i2c"],
  [/\be[- ]?(ink|paper)\b/g, "epaper"],
  [/\bcolour\b/g, "color"],
  [/\bgr[ae]y(scale)?\b/g, "grey"],
  [/\bcharacters\b/g, "character"],
];

const SHORTEST_PREFIX = 3;

/** The items that have every word of `query`. With no word but fillers, that is all of them. */
export function searchCatalog<Item extends Searchable>(items: Item[], query: string): Found<Item> {
  const indexed = items.map((item) => {
    const names = item.aliases.flatMap(wordsOf);
    const id = wordsOf(item.id);
    return { item, names, id, terms: [...names, ...id, ...item.keywords.flatMap(wordsOf)] };
  });
  const known = new Set(indexed.flatMap(({ terms }) => terms));
  const words = [...new Set(wordsOf(query))].filter((word) => !FILLERS.has(word));
  const wanted = words.map((word) => ({ word, terms: termsFor(word, known) }));
  const ignored = wanted.filter(({ word, terms }) => terms.size === 0 && !/\d/.test(word));
  const kept = ignored.length === wanted.length
    ? wanted
    : wanted.filter((each) => !ignored.includes(each));
  const hits = (words: string[]): number =>
    kept.filter(({ terms }) => words.some((word) => terms.has(word))).length;
  const matches = indexed.filter(({ terms }) => hits(terms) === kept.length)
    .sort((a, b) => hits(b.names) - hits(a.names) || hits(b.id) - hits(a.id))
    .map(({ item }) => item);
  return { matches, ignored: kept === wanted ? [] : ignored.map(({ word }) => word) };
}

function wordsOf(text: string): string[] {
  const plain = SYNONYMS.reduce(
    (before, [pattern, word]) => before.replace(pattern, word),
    text.normalize("NFKC").toLowerCase(),
  );
  const words = plain.match(/\d*\.\d+|[\p{L}\d]+/gu) ?? [];
  // A diagonal of 2.0 inches is one of 2, and .96 is 0.96.
  return words.map((word) => word.includes(".") ? String(Number(word)) : word);
}

/** The known terms that a word stands for: itself, or else those that it is nearly. */
function termsFor(word: string, known: Set<string>): Set<string> {
  const isNumber = /^[\d.]+$/.test(word);
  if (known.has(word) && !isNumber) return new Set([word]);
  // 1306 is in ssd1306, but 1.4 is not in 1.44.
  const fits = isNumber
    ? (term: string): boolean =>
      term === word || word.length > 2 && term.split(/[^\d.]+/).includes(word)
    : (term: string): boolean =>
      word.length >= SHORTEST_PREFIX && !/^\d+x\d+$/.test(word) && term.startsWith(word) ||
      isVariant(word, term);
  return new Set([...known].filter(fits));
}

/** Whether a word is a part number with a suffix, as ST7789V3 and 1602A are. */
function isVariant(word: string, term: string): boolean {
  return /^(?=.{4}).*\d[a-z]?$/.test(term) && word.startsWith(term) &&
    /^(?!x\d)[a-z]{1,2}\d?$/.test(word.slice(term.length));
}
