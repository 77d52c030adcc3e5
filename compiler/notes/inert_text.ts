/** Characters that mean something in some output, each with a harmless one that looks like it. */
const LOOK_ALIKES: Record<string, string> = {
  "\\": "⧵",
  '"': "”",
  "`": "‘",
  "|": "¦",
  "<": "‹",
  ">": "›",
  "@": "＠",
  "#": "＃",
};

/** Places where a space breaks up a token. */
const TOKENS = [
  /(?<=\*)(?=\/)|(?<=\/)(?=\*)/g, // the ends of a block comment
  /(?<=\?)(?=\?)/g, // a trigraph
  /(?<=')(?=')/g, // the end of a docstring
  /(?<=\])(?=[(:[])/g, // a Markdown link
  /(?<=coding)(?=[:=])/g, // Python's encoding declaration
];

/**
 * Makes text safe as it stands in a C block comment, a Python comment or docstring, JSDoc and a
 * Markdown table. The result is one line.
 */
export function inertText(text: string): string {
  const line = text
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\s]+/gu, " ")
    .trim()
    .replace(/[\\"`|<>@#]/g, (character) => LOOK_ALIKES[character]!);
  return TOKENS.reduce((result, token) => result.replace(token, " "), line);
}

/** A copy of plain data in which every string is inert, so that no pass can forget one. */
export function inertStrings<T>(value: T): T {
  if (typeof value === "string") return inertText(value) as T;
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(inertStrings) as T;
  const entries = Object.entries(value)
    .filter(([_, item]) => item !== undefined)
    // An origin holds a real path, and is never emitted.
    .map(([key, item]) => [key, key === "origin" && "file" in item ? item : inertStrings(item)]);
  return Object.fromEntries(entries);
}
