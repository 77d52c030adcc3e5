/** Reads the words of a shop's listing, so that two spellings of one thing are one word. */

/** Words that any listing may have. */
export const FILLERS: ReadonlySet<string> = new Set(
  ("a and arduino board controller display displays driver for generic in inch inches interface " +
    "module of on or panel pixel pixels screen the with").split(" "),
);

const SPELLINGS: [RegExp, string][] = [
  [/(?<=\d) ?(\(rgb\)|rgb)? ?[x×*] ?(?=\d)/g, "x"],
  [/(?<=\d),(?=\d\d?(?![\dx]))/g, "."],
  // Quantities that tell no two displays apart.
  [/\b\d[\d.x]*[ -]?(mm|pcs|pins?|v)\b|\b4[ -]?(line|wire)\b/g, ""],
  [/\b(v\d+)\.\d+/g, "$1"],
  [/(?<![\w.])(\d)(?=[ -]?inch|in\b|["”″′'])/g, "$1.0"],
  [/(?<=\d)(inch|in)\b/g, ""],
  [/\b(i2c|lcd|oled|tft)(?=\d)/g, "$1 "],
  [/\b(iic|twi)\b/g, "i2c"],
  [/\be[- ]?(ink|paper)\b/g, "epaper"],
  [/\bcolour\b/g, "color"],
  [/\bgr[ae]y( ?scale)?\b/g, "grey"],
  [/\bcharacters\b/g, "character"],
];

/** The words of a text, in lower case. A diagonal always has a point, as in 2.0 and 0.96. */
export function wordsOf(text: string): string[] {
  const plain = SPELLINGS.reduce(
    (before, [pattern, word]) => before.replace(pattern, word),
    text.normalize("NFKC").toLowerCase(),
  );
  return (plain.match(/\d*\.\d+|[\p{L}\d]+/gu) ?? []).map((word) => {
    return word.includes(".") ? String(Number(word)).replace(/^\d+$/, "$&.0") : word;
  });
}

const SHORTEST_PREFIX = 3;

/** The known terms that a word stands for: itself, or else those that it is nearly. */
export function termsFor(word: string, known: Set<string>): Set<string> {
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
