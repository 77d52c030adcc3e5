import type { Context } from "../context.ts";
import { layoutOf } from "../memory/text_layout.ts";
import type { GlyphLayout } from "../plan/character.ts";
import type { Registers } from "../steps/registers.ts";

const SHORT = { glyphRows: 8, glyphStride: 8, glyphCodeStep: 1 };
/** The rows after the eleventh are spare, and bit 0 of a code is ignored (HD44780U p.20). */
const TALL = { glyphRows: 11, glyphStride: 16, glyphCodeStep: 2 };

/** How glyphs lie in the memory, in the font that is selected. Two lines ignore the 5x10 font. */
export function glyphLayout(context: Context, registers: Registers): GlyphLayout {
  const { function_set: functionSet, glyph_address: address } = context.controller.instructions;
  const tall = functionSet?.fields.font?.values?.["5x10"];
  const isTall = tall !== undefined && registers.valueOf("function_set", "font") === tall &&
    layoutOf(context)!.starts.length === 1;
  const layout = isTall ? TALL : SHORT;
  const glyphSlots = Math.floor(2 ** address!.fields.address!.bits.width / layout.glyphStride);
  return { ...layout, glyphSlots };
}

/** All the rows of a glyph. Those that a spec leaves out at the bottom are blank. */
export function paddedRows(rows: number[], { glyphRows }: GlyphLayout): number[] {
  return Array.from({ length: glyphRows }, (_, row) => rows[row] ?? 0);
}
