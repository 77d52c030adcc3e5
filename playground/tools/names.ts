/** Names for the glyphs, fonts and images that the tools add to a spec. */

const LONGEST_STEM = 28;

/** What `isName` asks for. */
export const NAME_RULE =
  "A name has up to 32 small letters, digits and single underscores, such as `arrow_up`.";

/** Whether a text can be a name. */
export function isName(text: string): boolean {
  return text.length <= 32 && /^[a-z](_?[a-z\d])*$/.test(text);
}

/** `stem`, with a number after it if it is taken. */
export function freeName(stem: string, taken: string[]): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}${count}`;
  return name;
}

/** A name after a file's. It has no underscore, as the generated code reserves some endings. */
export function stemOf(fileName: string, kind: "font" | "image"): string {
  const stem = fileName.replace(/\.\w+$/, "").normalize("NFD").toLowerCase().replace(/[\W_]/g, "");
  const isFit = /^[a-z]/.test(stem) && !/^(t|width|height|ascent|stride|default)$/.test(stem);
  return (isFit ? stem : kind + stem).slice(0, LONGEST_STEM);
}
