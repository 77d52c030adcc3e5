/** Font files for tests: DejaVu from its package, and small ones that are made here. */
import { readFileSync } from "node:fs";
import opentype from "opentype.js";

/** A font of the DejaVu family, such as `DejaVuSans-Bold`. */
export function dejaVu(name = "DejaVuSans"): Uint8Array {
  return readFileSync(new URL(import.meta.resolve(`dejavu-fonts-ttf/ttf/${name}.ttf`)));
}

/** A glyph that is one filled rectangle, in pixels from the pen. */
export interface Block {
  code: number;
  advance: number;
  left: number;
  bottom: number;
  width: number;
  height: number;
}

/** A block of 2 by 3 on the baseline, but for what is `given`. */
export function block(code: number, given: Partial<Block> = {}): Block {
  return { code, advance: 3, left: 0, bottom: 0, width: 2, height: 3, ...given };
}

/** A BDF font with 3 rows above the baseline and 1 below, unless its `properties` differ. */
export function bdfOf(blocks: Block[], ...properties: string[]): string {
  const characters = blocks.flatMap(({ code, advance, left, bottom, width, height }) => [
    "STARTCHAR block",
    `ENCODING ${code}`,
    `DWIDTH ${advance} 0`,
    `BBX ${width} ${height} ${left} ${bottom}`,
    "BITMAP",
    ...new Array<string>(height).fill("FF".repeat(Math.ceil(width / 8))),
    "ENDCHAR",
  ]);
  const header = ["STARTFONT 2.1", "FONT blocks", "FONT_ASCENT 3", "FONT_DESCENT 1"];
  return [...header, ...properties, ...characters, "ENDFONT", ""].join("\n");
}

/** An OTF font with CFF outlines, whose blocks have their size at 10 px. */
export function otfOf(blocks: Block[], names: Record<string, string> = {}): Uint8Array {
  const glyphs = blocks.map(({ code, advance, left, bottom, width, height }) => {
    const path = new opentype.Path();
    path.moveTo(100 * left, 100 * bottom);
    for (const [x, y] of [[width, 0], [width, height], [0, height]] as const) {
      path.lineTo(100 * (left + x), 100 * (bottom + y));
    }
    path.close();
    return new opentype.Glyph({
      name: `g${code}`,
      unicode: code,
      advanceWidth: 100 * advance,
      path,
    });
  });
  const missing = new opentype.Glyph({
    name: ".notdef",
    advanceWidth: 0,
    path: new opentype.Path(),
  });
  const font = new opentype.Font({
    familyName: "Blocks",
    styleName: "Regular",
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    createdTimestamp: 1,
    glyphs: [missing, ...glyphs],
    ...names,
  });
  return new Uint8Array(font.toArrayBuffer());
}
