import { diagnostic, diagnosticsOf } from "../../../dsl/diagnostic.ts";
import { codePointName } from "../../../dsl/figures.ts";
import { LIMITS } from "../../../dsl/limits.ts";
import type { Font } from "../../../dsl/load_assets.ts";
import type { Context } from "../../context.ts";
import type { PixelFont } from "../../plan/assets.ts";
import { AssetError } from "../asset_file.ts";
import type { Budget } from "../budget.ts";
import { checkCharacters } from "../check_characters.ts";
import { codeRanges, withTwins } from "../code_ranges.ts";
import { chooseCharacters, SPACE } from "./choose_characters.ts";
import { openFont } from "./open_font.ts";
import { blank, cropped, type Shape, type Typeface } from "./typeface.ts";

/** A driver holds a glyph's `left` in a signed byte. */
const [LEAST_LEFT, MOST_LEFT] = [-128, 127];

/** A font that is cut down, but not yet set in a line. */
interface Cut extends Pick<Typeface, "credit" | "notice" | "ascent" | "descent"> {
  shapes: Map<number, Shape>;
}

/** It stands for a font with a mistake, so that the compiler can go on. */
const NOTHING: Cut = { credit: "", ascent: 1, descent: 0, shapes: new Map() };

/** The module's own font, or the one of a `name`, cut down to the characters that it asks for. */
export function planFont(context: Context, budget: Budget, font: Font, name?: string): PixelFont {
  const { module, diagnostics } = context;
  const path = name === undefined ? ["font"] : ["fonts", name];
  checkCharacters(context, name);
  let cut: Cut | undefined;
  try {
    cut = cutFont(context, budget, font, path);
  } catch (error) {
    if (!(error instanceof AssetError)) throw error;
    const parameters = { cause: error.message, remedy: error.remedy };
    diagnostics.push(diagnostic("bad-font", module.locate([...path, "file"]), parameters));
  }
  const planned = setInLine(cut ?? NOTHING, font, module.fallback);
  if (planned.height > LIMITS.glyphPixels) {
    const orTrim = font.trim ? "" : ", or write `trim: true`";
    refuse(context, font, path, `a line of ${planned.height} pixels`, orTrim);
  }
  return { ...name !== undefined && { name }, ...planned };
}

function cutFont(context: Context, budget: Budget, font: Font, path: string[]): Cut | undefined {
  const opened = openFont(context.module, font, path);
  context.diagnostics.push(...diagnosticsOf(opened));
  if (!opened.ok) return undefined;
  const typeface = opened.value;
  const shapes = new Map<number, Shape>();
  let { ascent, descent } = font.trim ? { ascent: -Infinity, descent: -Infinity } : typeface;
  for (const [point, source] of chooseCharacters(context, font, path, typeface)) {
    const drawn = typeface.draw(source);
    const shape = withinReach(cropped(drawn));
    const extent = Math.max(Math.max(shape.left, 0) + shape.width, shape.height, shape.advance);
    if (extent > LIMITS.glyphPixels) {
      return refuse(context, font, path, `a glyph of ${extent} pixels, ${labelOf(point)},`);
    }
    if (!budget.spend(shape.dots.length, path)) return undefined;
    shapes.set(point, shape);
    // A line grows to hold its glyphs, so that none is cut off.
    const { top, height } = font.trim ? shape : drawn;
    if (font.trim && height === 0) continue;
    [ascent, descent] = [Math.max(ascent, top), Math.max(descent, height - top)];
  }
  return { credit: typeface.credit, notice: typeface.notice, ascent, descent, shapes };
}

/** Ink too far right of the pen gets blank columns before it. Ink too far left is moved in. */
function withinReach(shape: Shape): Shape {
  const left = Math.min(Math.max(shape.left, LEAST_LEFT), MOST_LEFT);
  if (shape.left <= MOST_LEFT) return { ...shape, left };
  const width = shape.width + shape.left - left;
  const dots = new Uint8Array(width * shape.height);
  for (let y = 0; y < shape.height; y++) {
    const row = shape.dots.subarray(y * shape.width, (y + 1) * shape.width);
    dots.set(row, (y + 1) * width - shape.width);
  }
  return { ...shape, left, width, dots };
}

function refuse(context: Context, font: Font, path: string[], found: string, or = ""): undefined {
  const location = context.module.locate([...path, font.size === undefined ? "file" : "size"]);
  const remedy = `use a smaller font${or}; a label's \`scale\` enlarges it as it is drawn`;
  const limit = `${LIMITS.glyphPixels} pixels`;
  context.diagnostics.push(diagnostic("over-limit", location, { found, limit, remedy }));
}

function setInLine(cut: Cut, { antialias }: Font, fallback: string): PixelFont {
  const { ascent, descent } = cut;
  const height = Math.max(1, ascent + descent);
  const [first] = cut.shapes.values();
  const space = cut.shapes.get(SPACE) ?? blank(first?.advance ?? 1);
  const shapes = [...new Map([[SPACE, space], ...cut.shapes])];
  const codes = withTwins(new Map(shapes.map(([point], index) => [point, index])));
  return {
    credit: cut.credit,
    notice: cut.notice,
    height,
    ascent: Math.max(0, Math.min(ascent, height)),
    levels: antialias ? 16 : 2,
    glyphs: shapes.map(([point, shape]) => {
      return { label: labelOf(point), ...shape, top: shape.height > 0 ? ascent - shape.top : 0 };
    }),
    ranges: codeRanges(codes),
    fallback: codes.get(fallback.codePointAt(0)!) ?? codes.get(SPACE)!,
  };
}

function labelOf(point: number): string {
  const character = String.fromCodePoint(point);
  return `${codePointName(character)} ${/\p{Co}/u.test(character) ? "" : character}`.trim();
}
