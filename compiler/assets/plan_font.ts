import { diagnostic, diagnosticsOf } from "../../dsl/diagnostic.ts";
import { codePointName } from "../../dsl/figures.ts";
import type { Context } from "../context.ts";
import type { Font } from "../plan/features.ts";
import { builtInFont } from "./built_in_font.ts";
import { checkCharacters } from "./check_characters.ts";
import { codeRanges, PRINTABLE_ASCII, twinOf, withTwins } from "./code_ranges.ts";
import { parseBdf } from "./parse_bdf.ts";
import type { Shape, Typeface } from "./typeface.ts";

const SPACE = 0x20;
const DEFAULT_POINTS = [...PRINTABLE_ASCII, 0xB0];
/** A driver holds a glyph's size in a byte, and finds its bitmap by a 16-bit offset. */
const LIMITS = { pixels: 255, bytes: 0x7FFF };

/** The module's font, cut down to the characters that it asks for, the space and the fallback. */
export function planFont(context: Context): Font {
  const { module, diagnostics } = context;
  checkCharacters(context);
  const { file, characters = "", add = "" } = module.font;
  const parsed = file && parseBdf(file.path, file.text);
  if (parsed) diagnostics.push(...diagnosticsOf(parsed));
  const typeface = parsed?.ok ? parsed.value : builtInFont(`${characters}${add}${module.fallback}`);
  const chosen = parsed?.ok === false ? [] : chooseShapes(context, typeface);

  // A cell grows to hold its dots, so that none is cut off.
  const shapes = chosen.map(([_, shape]) => shape);
  const ascent = Math.max(
    typeface.ascent,
    ...shapes.map(({ bottom, rows }) => bottom + rows.length),
  );
  const descent = Math.max(typeface.descent, ...shapes.map(({ bottom }) => -bottom));
  const height = Math.max(1, ascent + descent);
  const widest = Math.max(1, ...shapes.map(cellWidth));
  const stride = Math.ceil(widest / 8);
  const isSmall = Math.max(widest, height) <= LIMITS.pixels &&
    chosen.length * height * stride <= LIMITS.bytes;
  if (!isSmall) {
    diagnostics.push(diagnostic("over-limit", module.locate(["font"]), {
      found: `a font of ${chosen.length} characters of ${widest}x${height} pixels`,
      limit: `${LIMITS.pixels} pixels and ${LIMITS.bytes} bytes`,
    }));
  }

  const codes = withTwins(new Map(chosen.map(([point], index) => [point, index])));
  return {
    credit: typeface.credit,
    height,
    stride,
    glyphs: (isSmall ? chosen : []).map(([point, shape]) => ({
      label: labelOf(String.fromCodePoint(point)),
      width: cellWidth(shape),
      bitmap: bitmapOf(shape, ascent, height, stride),
    })),
    ranges: codeRanges(codes),
    fallback: codes.get(module.fallback.codePointAt(0)!) ?? 0,
  };
}

function chooseShapes({ module, diagnostics }: Context, { shapes }: Typeface): [number, Shape][] {
  const pointsOf = (text: string): number[] => [...text].map((item) => item.codePointAt(0)!);
  const shapeOf = (point: number): Shape | undefined =>
    shapes.get(point) ?? shapes.get(twinOf(point) ?? point);

  function demand(text: string, path: string[], remedy: string): number[] {
    const characters = [...new Set(text)].filter((item) => !shapeOf(item.codePointAt(0)!));
    if (characters.length > 0) {
      const parameters = { characters, where: "the font", remedy };
      diagnostics.push(diagnostic("missing-character", module.locate(path), parameters));
    }
    return pointsOf(text);
  }

  const { characters, add = "" } = module.font;
  const remedy = "name a BDF `file` that has what you need";
  const wanted = characters === undefined
    ? DEFAULT_POINTS
    : demand(characters, ["font", "characters"], remedy);
  const added = demand(add, ["font", "add"], remedy);
  const fallback = demand(module.fallback, ["fallback"], "set `fallback` to one that it has");
  return [...new Set([SPACE, ...wanted, ...added, ...fallback])].sort((first, second) =>
    first - second
  )
    .flatMap((point): [number, Shape][] => {
      const shape = shapeOf(point);
      return shape === undefined ? [] : [[point, shape]];
    });
}

function cellWidth({ advance, left, rows }: Shape): number {
  return Math.max(advance, Math.max(0, left) + (rows[0]?.length ?? 0));
}

function bitmapOf(shape: Shape, ascent: number, height: number, stride: number): number[] {
  const top = ascent - shape.bottom - shape.rows.length;
  const indent = "0".repeat(Math.max(0, shape.left));
  return Array.from({ length: height }, (_, y) => indent + (shape.rows[y - top] ?? ""))
    .flatMap((dots) => dots.padEnd(stride * 8, "0").match(/.{8}/g)!)
    .map((byte) => parseInt(byte, 2));
}

function labelOf(character: string): string {
  return `${codePointName(character)} ${character}`;
}
