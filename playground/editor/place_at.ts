import { type Document, isMap, isScalar, isSeq, parseDocument } from "yaml";

/** Where in a spec the cursor stands. */
export interface Place {
  document: Document;
  /** The way to the value, or to the map whose key is being written. */
  path: (string | number)[];
  /** An item is a word after a dash, which may yet become a key. */
  role: "key" | "value" | "item";
  /** Where the word before the cursor starts. */
  from: number;
}

const MARK = "lcdgen_cursor";

/** Finds the place by parsing the text with a mark for the word at the cursor. */
export function placeAt(text: string, offset: number): Place | undefined {
  const line = text.slice(0, offset).split("\n").at(-1)!;
  const word = line.split(/[^\w-]/).at(-1)!;
  const from = offset - word.length;
  const lead = line.slice(0, line.length - word.length);
  const after = text.slice(offset).replace(/^[\w-]+/, "");
  // Without its colon, a key would be read as the rest of the value above it.
  const colon = lead.trim() === "" && !after.startsWith(":") ? ": " : "";
  const marked = text.slice(0, from) + MARK + colon + after;
  const document = parseDocument(marked, { schema: "failsafe", uniqueKeys: false });
  const found = findMark(document.contents, []);
  return found && { ...found, document, from };
}

function findMark(node: unknown, path: Place["path"]): Pick<Place, "path" | "role"> | undefined {
  if (isMark(node)) return { path, role: typeof path.at(-1) === "number" ? "item" : "value" };
  if (isSeq(node)) {
    return node.items.map((item, index) => findMark(item, [...path, index])).find(Boolean);
  }
  if (!isMap(node)) return undefined;
  if (node.items.some(({ key }) => isMark(key))) return { path, role: "key" };
  return node.items.map(({ key, value }) => findMark(value, [...path, String(key)])).find(Boolean);
}

function isMark(node: unknown): boolean {
  return isScalar(node) && node.value === MARK;
}
