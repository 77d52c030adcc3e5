/** Shows all that a driver's character table and font hold, a screenful at a time. */
import type { Call } from "../calls/script.ts";
import type { CharacterPanel, Panel, PixelPanel } from "../model/panel.ts";
import { ink } from "./pixel_tours.ts";

/** The calls, from a blank screen. There are none for a driver that prints bytes as they are. */
export function everyCharacter(panel: Panel): Call[] {
  return panel.kind === "character" ? wholeRom(panel) : wholeFont(panel);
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

function wholeFont(panel: PixelPanel): Call[] {
  const { font, width, height } = panel;
  const points = font.ranges.flatMap(({ first, last }) => {
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });
  const widest = Math.max(...font.glyphs.map((glyph) => glyph.width));
  const lines = chunks(withNeighbours(points), width / widest).map((line) => line.join(""));
  // Without `show`, a byte could change and change back, which only some targets resend.
  const wipe: Call[] = [["fill", 0], ["show"]];
  return chunks(lines, height / font.height).flatMap((screen, index): Call[] => [
    ...index > 0 ? wipe : [],
    ["draw_text", 0, 0, screen.join("\n"), ink(panel, 0xffff)],
    ["show"],
  ]);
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
