import type { CharacterGlass } from "../glass.ts";

/** The codes below this show the custom glyphs, twice over. */
const FIRST_ROM_CODE = 16;
const GLYPH_CODES = 8;

/** The custom glyph that a cell shows, unless it shows a character of the ROM. */
export function glyphAt(
  { cells, glyphs, height }: CharacterGlass,
  column: number,
  row: number,
): { slot: number; rows: number[] } | undefined {
  const code = cells[row]![column]!;
  if (code >= FIRST_ROM_CODE) return undefined;
  const ofChip = glyphs[Math.floor(row * glyphs.length / height)]!;
  const slot = Math.floor(code % GLYPH_CODES * ofChip.length / GLYPH_CODES);
  return { slot, rows: ofChip[slot]! };
}
