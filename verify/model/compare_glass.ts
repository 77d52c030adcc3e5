import { hex } from "../../dsl/figures.ts";
import type { CharacterGlass, Cursor, Glass, PixelGlass } from "../../simulator/glass.ts";
import { type CharacterLook, type PixelLook, UNKNOWN } from "./model.ts";

/** One way in which something is not as it should be, in words. */
export interface Difference {
  expected: string;
  actual: string;
}

/** The first difference between what the glass should show and what it shows. */
export function compareGlass(
  look: CharacterLook | PixelLook,
  glass: Glass,
): Difference | undefined {
  const problems = glass.problems.join("; ");
  if (look.lit && (!glass.on || problems)) return { expected: "a lit display", actual: problems };
  if (!look.lit && glass.on) return { expected: "a dark display", actual: "a lit one" };
  const setting = compareSetting("backlight", look.backlight, glass.backlight) ??
    (look.kind === "character" ? compareColor(look.backlightColor, glass) : undefined) ??
    compareSetting("contrast", look.contrast, glass.contrast);
  // Nobody sees what dark glass holds. It is compared once it is lit again.
  if (setting || !look.lit) return setting;
  if (look.kind === "pixel" && glass.kind !== "character") return comparePixels(look, glass);
  if (look.kind === "character" && glass.kind === "character") {
    return compareCells(look, glass) ?? compareGlyphs(look, glass) ?? compareCursor(look, glass);
  }
  return { expected: `a ${look.kind} display`, actual: `a ${glass.kind} one` };
}

/** A chip with fewer than 256 steps may be one off, but what is out must be out. */
function compareColor(
  expected: number[] | undefined,
  { backlightColor }: Glass,
): Difference | undefined {
  const isNear = (level: number, at: number): boolean => {
    const shown = backlightColor?.[at] ?? NaN;
    return Math.abs(level - shown) <= 1 && (level === 0) === (shown === 0);
  };
  if (expected === undefined || expected.every(isNear)) return undefined;
  const actual = backlightColor?.join(", ") ?? "one that was never set";
  return { expected: `the backlight colour ${expected.join(", ")}`, actual };
}

function compareSetting<T>(
  name: string,
  expected: T | undefined,
  actual: T,
): Difference | undefined {
  if (expected === undefined || expected === actual) return undefined;
  return { expected: `${name} ${expected}`, actual: `${actual}` };
}

function comparePixels({ pixels, width }: PixelLook, glass: PixelGlass): Difference | undefined {
  // This runs over every pixel after every call, where `findIndex` is several times slower.
  const shown = glass.pixels;
  let index = 0;
  while (index < pixels.length && (pixels[index] === shown[index] || pixels[index] === UNKNOWN)) {
    index++;
  }
  if (index === pixels.length) return undefined;
  const place = `(${index % width}, ${Math.floor(index / width)})`;
  return {
    expected: `${hex(pixels[index] ?? 0)} at ${place} of the glass`,
    actual: hex(glass.pixels[index] ?? 0),
  };
}

function compareCells(look: CharacterLook, glass: CharacterGlass): Difference | undefined {
  for (const [row, codes] of look.cells.entries()) {
    const shown = glass.cells[row] ?? [];
    if (codes.every((code, column) => code === undefined || code === shown[column])) continue;
    const expected = codes.map((code, column) => code ?? shown[column] ?? 0);
    return { expected: `${spell(expected)} in row ${row}`, actual: spell(shown) };
  }
}

function compareGlyphs(look: CharacterLook, glass: CharacterGlass): Difference | undefined {
  for (const [slot, rows] of look.glyphs.entries()) {
    for (const glyphs of glass.glyphs) {
      const shown = glyphs[slot] ?? [];
      if (!rows || rows.every((dots, row) => dots === shown[row])) continue;
      const expected = `the rows ${rows.map(hex).join(" ")} in glyph ${slot}`;
      return { expected, actual: shown.map(hex).join(" ") };
    }
  }
}

function compareCursor(look: CharacterLook, glass: CharacterGlass): Difference | undefined {
  const { cursor, underline, blink } = look;
  const isShown = underline || blink;
  const expected = describeCursors(isShown && cursor ? [{ ...cursor, underline, blink }] : []);
  const actual = describeCursors(glass.cursors);
  return expected === actual ? undefined : { expected, actual };
}

function describeCursors(cursors: Cursor[]): string {
  const described = cursors.map(({ column, row, underline, blink }) => {
    const style = `${underline ? "an underline" : "a block"}${blink ? " that blinks" : ""}`;
    return `${style} at (${column}, ${row})`;
  });
  return described.join(" and ") || "no cursor";
}

function spell(codes: number[]): string {
  const isAscii = (code: number): boolean => code >= 0x20 && code < 0x7e;
  const spelled = codes.map((code) => isAscii(code) ? String.fromCharCode(code) : `<${hex(code)}>`);
  return `"${spelled.join("")}"`;
}
