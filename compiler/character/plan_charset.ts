import { diagnostic } from "../../dsl/diagnostic.ts";
import {
  type CodeMap,
  codeRanges,
  PRINTABLE_ASCII,
  romCodes,
  withTwins,
} from "../assets/code_ranges.ts";
import type { Context } from "../context.ts";
import type { CharacterPlan, Charset } from "../plan/character.ts";

/** Without a named ROM, only what the usual ones have in common: they differ at `\` and `~`. */
const COMMON_CODES: CodeMap = new Map(
  PRINTABLE_ASCII.filter((point) => point !== 0x5C && point !== 0x7E).map((
    point,
  ) => [point, point]),
);

/** How `print` maps Unicode: through the declared glyphs first, and then through the ROM. */
export function planCharset(
  { module, diagnostics }: Context,
  glyphs: CharacterPlan["glyphs"],
): Charset {
  const shown = new Map(module.rom ? romCodes(module.rom.value) : COMMON_CODES);
  for (const { name, code } of glyphs) {
    const { character } = module.glyphs[name]!;
    if (character !== undefined) shown.set(character.codePointAt(0)!, code);
  }
  const codes = withTwins(shown);

  const fallback = codes.get(module.fallback.codePointAt(0)!);
  if (fallback === undefined) {
    diagnostics.push(diagnostic("missing-character", module.locate(["fallback"]), {
      characters: [module.fallback],
      where: "the module's ROM",
      remedy: "choose another `fallback`, or declare a glyph for it",
    }));
  }
  const same = PRINTABLE_ASCII.filter((point) => codes.get(point) === point);
  const [first, last] = [same[0] ?? PRINTABLE_ASCII[0]!, same.at(-1) ?? PRINTABLE_ASCII[0]!];
  const holes = PRINTABLE_ASCII.filter((point) =>
    point >= first && point <= last && !same.includes(point)
  );
  return {
    direct: { first, last, holes },
    ranges: codeRanges([...codes].filter(([point]) => !same.includes(point))),
    fallback: fallback ?? 0,
  };
}
