import { diagnostic } from "../../../dsl/diagnostic.ts";
import { codePointName } from "../../../dsl/figures.ts";
import type { Font } from "../../../dsl/load_assets.ts";
import type { Context } from "../../context.ts";
import { PRINTABLE_ASCII, twinOf } from "../code_ranges.ts";
import type { Typeface } from "./typeface.ts";

/** The code point of the space. */
export const SPACE = 0x20;

const USUAL_POINTS = [...PRINTABLE_ASCII, 0xB0];
const POINTS_END = 0x110000;

/**
 * The characters that a font keeps, in order, each with the one whose glyph it takes: those that
 * the spec asks for, the space and the fallback, as far as the typeface has them.
 */
export function chooseCharacters(
  { module, diagnostics }: Context,
  font: Font,
  path: string[],
  typeface: Typeface,
): Map<number, number> {
  const sourceOf = (point: number): number | undefined =>
    [point, twinOf(point)].find((each) => each !== undefined && typeface.has(each));
  const lacks = (character: string): boolean => sourceOf(character.codePointAt(0)!) === undefined;
  const remedy = typeface.hint ?? "name a `file` that has what you need";
  const named = new Set(font.named);

  function demand(key: "characters" | "add"): number[] {
    const wanted = [...new Set(font[key])];
    const lacking = wanted.filter(lacks);
    const location = module.locate([...path, key]);
    const needed = lacking.length === wanted.length
      ? lacking
      : lacking.filter((each) => named.has(each));
    // A blank is made for a font that has no space.
    const characters = needed.filter((each) => each !== " ");
    if (characters.length > 0) {
      const parameters = { characters, where: "the font", remedy };
      diagnostics.push(diagnostic("missing-character", location, parameters));
    } else if (lacking.some((each) => each !== " ")) {
      diagnostics.push(diagnostic("gaps-in-range", location, { characters: lacking }));
    }
    return wanted.map((each) => each.codePointAt(0)!);
  }

  const asked = [
    ...font.characters === undefined ? USUAL_POINTS : demand("characters"),
    ...demand("add"),
  ];
  const isUsual = font.characters === undefined && !font.add;
  if (isUsual && !asked.some((point) => point !== SPACE && typeface.has(point))) {
    diagnostics.push(diagnostic("bad-font", module.locate([...path, "file"]), {
      cause: "has no character of ASCII",
      remedy: typeface.hint ?? `name those to keep${exampleOf(typeface)}`,
    }));
  }
  // Any font may lack `?`, but the module's own must have a fallback that the spec chose.
  if (font === module.font && module.fallback !== "?" && lacks(module.fallback)) {
    diagnostics.push(diagnostic("missing-character", module.locate(["fallback"]), {
      characters: [module.fallback],
      where: "the font",
      remedy: "set `fallback` to one that it has",
    }));
  }
  const points = [...new Set([SPACE, ...asked, module.fallback.codePointAt(0)!])];
  return new Map(
    points.sort((first, second) => first - second).flatMap((point): [number, number][] => {
      const source = sourceOf(point);
      return source === undefined ? [] : [[point, source]];
    }),
  );
}

/** The first characters that a typeface has, as a spec would name them. */
function exampleOf(typeface: Typeface): string {
  let first = 0xA1;
  while (first < POINTS_END && !typeface.has(first)) first++;
  if (first === POINTS_END) return "";
  let last = first;
  while (last < first + 15 && typeface.has(last + 1)) last++;
  const ends = [...new Set([first, last])].map((end) => codePointName(String.fromCodePoint(end)));
  return `, such as \`characters: [${ends.join("-")}]\``;
}
