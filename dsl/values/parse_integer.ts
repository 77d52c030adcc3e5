/** Each spelling, with the prefix that makes `Number` read its digits. */
const SPELLINGS: [RegExp, string][] = [
  [/^0x([\da-f]+)$/i, "0x"],
  [/^([\da-f]+)h$/i, "0x"],
  [/^R([\da-f]{2})h?$/i, "0x"],
  [/^0b([01]+)$/, "0b"],
  // A leading zero means hex in a datasheet and octal in C. Up to 7 they all agree.
  [/^(-?[1-9]\d*|\d|0+[0-7]|0[89])$/, ""],
];

/** Reads 60, 0x3C, 3Ch, 0b0011_1100 or R3C. Anything that could mean two numbers is not read. */
export function parseInteger(text: string): number | undefined {
  const joined = text.trim().replace(/(?<=[\da-f])_(?=[\da-f])/gi, "");
  for (const [pattern, prefix] of SPELLINGS) {
    const digits = pattern.exec(joined)?.[1];
    if (digits !== undefined) return Number(prefix + digits);
  }
  return undefined;
}

/** For text that `parseInteger` does not read: why it is ambiguous, and the clear spellings. */
export function readingsOf(text: string): { cause: string; spellings: string[] } | undefined {
  const bits = /^(?:0B|B)([01_]{2,})$|^([01_]{4,})[bB]$|^(0[01_]{4,})$/.exec(text);
  if (bits !== null) {
    const spellings = [`0b${bits[1] ?? bits[2] ?? bits[3]}`, `0x${text}`];
    return { cause: "it may be binary or hex", spellings };
  }
  if (/^0\d+$/.test(text)) {
    const spellings = [`0x${text}`, String(Number(text))];
    return { cause: "a leading zero may mean hex, octal or decimal", spellings };
  }
  if (/^[\da-f]{1,8}$/i.test(text)) {
    return { cause: "it looks like hex, but has no `0x`", spellings: [`0x${text}`] };
  }
  return undefined;
}
