import { diagnostic } from "../../dsl/diagnostic.ts";
import { codePointName } from "../../dsl/figures.ts";
import { LETTER_CREDIT, letterDots } from "../../dsl/letters/letter_dots.ts";
import type { CodeMap } from "../assets/code_ranges.ts";
import { baseLettersOf, lookAlikesOf } from "../assets/stand_ins.ts";
import type { Context } from "../context.ts";
import { type Charset, FIRST_LETTER, type GlyphLayout, type Letter } from "../plan/character.ts";
import { paddedRows } from "./glyph_layout.ts";
import { fixedGlyphs } from "./plan_glyphs.ts";

/** What a spec adds to the characters that are always there. */
interface Additions extends Pick<Charset, "letters" | "credit"> {
  codes: CodeMap;
}

/** Gives each added character a look-alike among the `shown`, or else dots to load on demand. */
export function planLetters(
  { module, diagnostics }: Context,
  layout: GlyphLayout,
  shown: CodeMap,
  fallback: number,
): Additions {
  const fixed = fixedGlyphs(module, layout.glyphSlots);
  const declared = new Map(
    Object.entries(module.glyphs).filter(([name]) => !fixed.includes(name))
      .map(([, { character, rows }]) => [character!, rows]),
  );
  const codes: CodeMap = new Map();
  const letters: Letter[] = [];
  const missing: string[] = [];
  const firstCode = (characters: string[], among: CodeMap): number | undefined =>
    characters.map((each) => among.get(each.codePointAt(0)!)).find((code) => code !== undefined);

  for (const character of [...new Set([...declared.keys(), ...module.font.add ?? ""])].sort()) {
    const point = character.codePointAt(0)!;
    const alike = [character, ...lookAlikesOf(character)];
    const code = firstCode(alike, shown) ?? firstCode(alike, codes);
    const dots = declared.get(character) ?? letterDots().get(point);
    if (code !== undefined && !declared.has(character)) codes.set(point, code);
    else if (dots === undefined) missing.push(character);
    else {
      codes.set(point, FIRST_LETTER + letters.length);
      letters.push({
        point,
        label: `${codePointName(character)} ${character}`,
        rows: paddedRows(dots, layout),
        base: firstCode(baseLettersOf(character), shown) ?? fallback,
      });
    }
  }

  if (missing.length > 0) {
    diagnostics.push(diagnostic("missing-character", module.locate(["font", "add"]), {
      characters: missing,
      where: "the built-in font",
      remedy: "draw it under `glyphs`, with its `character` and its `rows`",
    }));
  }
  if (letters.length > 0 && fixed.length === layout.glyphSlots) {
    diagnostics.push(
      diagnostic("no-free-slot", module.locate(["glyphs"]), { slots: fixed.length }),
    );
  }
  const credit = letters.length > declared.size ? LETTER_CREDIT : "from the spec";
  return { codes, letters, credit };
}
