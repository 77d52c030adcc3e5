import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Module } from "../../dsl/load_module.ts";
import type { Context } from "../context.ts";
import type { CharacterPlan, GlyphLayout } from "../plan/character.ts";

/**
 * The names of the declared glyphs that have a slot of their own. One that stands for a character
 * is loaded on demand instead, if `font.add` has that character or the glyphs are too many.
 */
export function fixedGlyphs({ glyphs, font, features }: Module, slots: number): string[] {
  const namesWhere = (isOnDemand: (character: string) => boolean): string[] =>
    Object.keys(glyphs).filter((name) => {
      const { character } = glyphs[name]!;
      return !features.unicode || character === undefined || !isOnDemand(character);
    });
  const names = namesWhere((character) => font.add?.includes(character) ?? false);
  return names.length > slots ? namesWhere(() => true) : names;
}

/** The glyphs that `init` loads, each with its slot. */
export function planGlyphs(
  { module, diagnostics }: Context,
  { glyphSlots, glyphRows, glyphCodeStep }: GlyphLayout,
): CharacterPlan["glyphs"] {
  for (const [name, { rows }] of Object.entries(module.glyphs)) {
    if (rows.length <= glyphRows) continue;
    diagnostics.push(diagnostic("invalid-value", module.locate(["glyphs", name, "rows"]), {
      cause: `a glyph has ${glyphRows} rows in the 5x8 font, but this one has ${rows.length}`,
      remedy: "remove rows; taller glyphs need one-line glass and `function_set: { font: 5x10 }`",
    }));
  }
  const names = fixedGlyphs(module, glyphSlots);
  if (names.length > glyphSlots) {
    const location = module.locateKey(["glyphs", names[glyphSlots]!]);
    const parameters = { count: names.length, slots: glyphSlots };
    diagnostics.push(diagnostic("too-many-glyphs", location, parameters));
  }
  return names.map((name, slot) => ({ name, slot, code: slot * glyphCodeStep }));
}
