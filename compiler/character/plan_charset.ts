import { diagnostic } from "../../dsl/diagnostic.ts";
import { checkCharacters } from "../assets/check_characters.ts";
import {
  type CodeMap,
  codeRanges,
  PRINTABLE_ASCII,
  romCodes,
  withTwins,
} from "../assets/code_ranges.ts";
import type { Context } from "../context.ts";
import type { CharacterPlan, Charset, GlyphLayout } from "../plan/character.ts";
import { planLetters } from "./plan_letters.ts";

/** Without a named ROM, only what the usual ones have in common: they differ at `\` and `~`. */
const COMMON_CODES: CodeMap = new Map(
  PRINTABLE_ASCII.filter((point) => point !== 0x5C && point !== 0x7E).map((
    point,
  ) => [point, point]),
);

/** How `print` maps Unicode: through the declared glyphs first, then the ROM, then `font.add`. */
export function planCharset(
  context: Context,
  glyphs: CharacterPlan["glyphs"],
  layout: GlyphLayout,
): Charset {
  const { module, diagnostics } = context;
  checkCharacters(context);
  const shown = new Map(module.rom ? romCodes(module.rom.value) : COMMON_CODES);
  for (const { name, code } of glyphs) {
    const { character } = module.glyphs[name]!;
    if (character !== undefined) shown.set(character.codePointAt(0)!, code);
  }
  const always = withTwins(shown);

  const fallback = always.get(module.fallback.codePointAt(0)!);
  if (fallback === undefined) {
    diagnostics.push(diagnostic("missing-character", module.locate(["fallback"]), {
      characters: [module.fallback],
      where: "the module's ROM",
      remedy: "choose another `fallback`, or declare a glyph for it",
    }));
  }
  const { letters, credit, ...added } = planLetters(context, layout, always, fallback ?? 0);
  const codes = withTwins(new Map([...always, ...added.codes]));
  const same = PRINTABLE_ASCII.filter((point) => codes.get(point) === point);
  const [first, last] = [same[0] ?? PRINTABLE_ASCII[0]!, same.at(-1) ?? PRINTABLE_ASCII[0]!];
  const holes = PRINTABLE_ASCII.filter((point) =>
    point >= first && point <= last && !same.includes(point)
  );
  return {
    direct: { first, last, holes },
    ranges: codeRanges([...codes].filter(([point]) => !same.includes(point))),
    fallback: fallback ?? 0,
    letters,
    credit,
  };
}
