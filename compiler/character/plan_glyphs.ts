import { diagnostic } from "../../dsl/diagnostic.ts";
import type { Context } from "../context.ts";
import type { CharacterPlan, GlyphLayout } from "../plan/character.ts";

/** The declared glyphs, each with its slot. */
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
  const names = Object.keys(module.glyphs);
  if (names.length > glyphSlots) {
    const location = module.locateKey(["glyphs", names[glyphSlots]!]);
    const parameters = { count: names.length, slots: glyphSlots };
    diagnostics.push(diagnostic("too-many-glyphs", location, parameters));
  }
  return names.map((name, slot) => ({ name, slot, code: slot * glyphCodeStep }));
}
