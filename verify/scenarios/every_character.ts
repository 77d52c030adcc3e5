/** Shows all that a driver's character table and fonts hold, a screenful at a time. */
import type { PixelFont } from "../../compiler/plan/assets.ts";
import type { Call } from "../calls/script.ts";
import type { CharacterPanel, Panel, PixelPanel } from "../model/panel.ts";
import { ink } from "./pixel_tours.ts";

/** Larger fonts are sampled: to this many pixels for all together, and characters for each. */
const FONT_PIXELS = 200_000;
const MOST_CHARACTERS = 1024;

/** The calls, from a blank screen. There are none for a driver that prints bytes as they are. */
export function everyCharacter(panel: Panel): Call[] {
  if (panel.kind === "character") return wholeRom(panel);
  return panel.assets.fonts.flatMap((font) => wholeFont(panel, font));
}

function wholeRom({ charset, columns, rows, wraps, glyphs, glyphSlots }: CharacterPanel): Call[] {
  const letters = [...charset?.letters?.keys() ?? []];
  const points = [...charset?.codes.keys() ?? [], ...letters].map((each) => each.codePointAt(0)!);
  const room = wraps ? columns * rows : columns;
  return [
    ...chunks(withNeighbours(points), room)
      .flatMap((screen): Call[] => [["set_cursor", 0, 0], ["print", screen.join("")]]),
    // Above, a letter may have shown as its base. Here each finds a slot.
    ...chunks(letters, Math.min(room, glyphSlots - glyphs.length))
      .flatMap((screen): Call[] => [["clear"], ["print", screen.join("")]]),
  ];
}

/** The module's own font is drawn as text, and the others as opaque labels. */
function wholeFont(panel: PixelPanel, font: PixelFont): Call[] {
  const { assets, width, height } = panel;
  const widest = font.glyphs.reduce((most, glyph) => Math.max(most, glyph.advance), 1);
  const affordable = FONT_PIXELS / assets.fonts.length / (widest * font.height);
  const count = Math.min(Math.max(affordable, 2), MOST_CHARACTERS);
  const characters = spread(withNeighbours(pointsOf(font)), count);
  const lines = chunks(characters, width / widest).map((line) => line.join(""));
  const color = ink(panel, 0xffff);
  return chunks(lines, height / font.height).flatMap((screen, index): Call[] => {
    const text = screen.join("\n");
    if (font.name !== undefined) {
      return [["draw_label", 0, 0, text, { font: font.name, color, background: 0 }], ["show"]];
    }
    // Without `show`, a byte could change and change back, which only some targets resend.
    const wipe: Call[] = index > 0 ? [["fill", 0], ["show"]] : [];
    return [...wipe, ["draw_text", 0, 0, text, color], ["show"]];
  });
}

/** The code points that a font has. */
export function pointsOf({ ranges }: PixelFont): number[] {
  return ranges.flatMap(({ first, last }) => {
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
}

/** At most `count` of the items, evenly spaced from the first to the last. */
export function spread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  const length = Math.floor(count);
  return Array.from({ length }, (_, index) => {
    return items[Math.round(index * (items.length - 1) / (length - 1))]!;
  });
}

/** The characters on either side of each range show whether it ends where it should. */
function withNeighbours(points: number[]): string[] {
  const all = new Set(points.flatMap((point) => [point - 1, point, point + 1]));
  return [...all].filter((point) => point >= 0x20 && point <= 0x10ffff)
    .map((point) => String.fromCodePoint(point))
    .filter((character) => character.isWellFormed());
}

function chunks<Item>(items: Item[], room: number): Item[][] {
  const size = Math.max(1, Math.floor(room));
  return Array.from(
    { length: Math.ceil(items.length / size) },
    (_, index) => items.slice(index * size, (index + 1) * size),
  );
}
