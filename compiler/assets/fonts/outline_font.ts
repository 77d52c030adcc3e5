import { codePointName } from "../../../dsl/figures.ts";
import { LIMITS } from "../../../dsl/limits.ts";
import type { AssetFile, Font } from "../../../dsl/load_assets.ts";
import { AssetError } from "../asset_file.ts";
import { type FreeType, startFreeType } from "./freetype.ts";
import { creditIn, tablesOf } from "./sfnt_tables.ts";
import type { Shape, Typeface } from "./typeface.ts";

/** Of FreeType's constants, the one that the build does not export. */
const FT_LOAD_NO_BITMAP = 1 << 3;
/** FreeType's lengths are in 64ths of a pixel. */
const SUBPIXELS = 64;

/** A TTF or OTF font, drawn with an em of `size` pixels. */
export function outlineFont(file: AssetFile, size: number, font: Font): Typeface {
  const tables = tablesOf(file.bytes);
  if (!["glyf", "CFF ", "CFF2"].some((tag) => tables.has(tag))) {
    throw new AssetError("has no outlines", "for emoji, use a font that is not in colour");
  }
  const ft = startFreeType(file);
  const face = guarded(() => openFace(ft, file.bytes, size));
  const metric = (name: string): number => ft.getValue(face + ft[`OFFSET_FACE_${name}`]!, "i16");
  const rowsOf = (units: number): number => Math.ceil(units * size / metric("UNITS_PER_EM"));
  const indexOf = (point: number): number => guarded(() => ft._FT_Get_Char_Index!(face, point));
  return {
    credit: creditIn(tables.get("name")),
    ascent: rowsOf(metric("ASCENDER")),
    descent: rowsOf(Math.abs(metric("DESCENDER"))),
    has: (point) => indexOf(point) !== 0,
    draw(point): Shape {
      const shape = guarded(() => drawGlyph(ft, face, indexOf(point), font));
      if (shape) return shape;
      throw new AssetError(`has a damaged glyph for ${codePointName(String.fromCodePoint(point))}`);
    },
  };
}

/** A damaged font may end in a trap of WebAssembly, and not in one of FreeType's errors. */
function guarded<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw error instanceof AssetError ? error : new AssetError("is damaged");
  }
}

function openFace(ft: FreeType, bytes: Uint8Array, size: number): number {
  const [result, copy] = [ft._malloc!(4), ft._malloc!(bytes.length)];
  ft.HEAPU8.set(bytes, copy);
  const fails = ft._FT_Init_FreeType!(result) ||
    ft._FT_New_Memory_Face!(ft.getValue(result, "i32"), copy, bytes.length, 0, result) ||
    ft._FT_Set_Pixel_Sizes!(ft.getValue(result, "i32"), 0, size);
  if (fails) throw new AssetError("is damaged");
  return ft.getValue(result, "i32");
}

function flagsOf(ft: FreeType, { antialias, hinting = "font" }: Font): number {
  const hints = { font: 0, auto: ft.FT_LOAD_FORCE_AUTOHINT!, none: ft.FT_LOAD_NO_HINTING! };
  const target = antialias ? ft.FT_LOAD_TARGET_NORMAL! : ft.FT_LOAD_TARGET_MONO!;
  return FT_LOAD_NO_BITMAP | target | hints[hinting];
}

function drawGlyph(ft: FreeType, face: number, index: number, font: Font): Shape | undefined {
  if (ft._FT_Load_Glyph!(face, index, flagsOf(ft, font))) return undefined;
  const slot = ft.getValue(face + ft.OFFSET_FACE_GLYPH!, "i32");
  const field = (name: string): number => ft.getValue(slot + ft[`OFFSET_GLYPH_${name}`]!, "i32");
  const extent = Math.max(field("METRICS_WIDTH"), field("METRICS_HEIGHT")) / SUBPIXELS;
  if (extent > 8 * LIMITS.glyphPixels) return undefined;
  const mode = font.antialias ? ft.FT_RENDER_MODE_NORMAL! : ft.FT_RENDER_MODE_MONO!;
  if (ft._FT_Render_Glyph!(slot, mode)) return undefined;

  const [width, height] = [field("BITMAP_WIDTH"), field("BITMAP_ROWS")];
  const [pitch, bitmap] = [field("BITMAP_PITCH"), ft.HEAPU8.subarray(field("BITMAP_BUFFER"))];
  const dots = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      dots[y * width + x] = font.antialias
        ? Math.round(bitmap[y * pitch + x]! / 17)
        : bitmap[y * pitch + (x >> 3)]! >> (7 - x % 8) & 1;
    }
  }
  const advance = Math.max(0, Math.round(field("ADVANCE_X") / SUBPIXELS));
  return { advance, left: field("BITMAP_LEFT"), top: field("BITMAP_TOP"), width, height, dots };
}
