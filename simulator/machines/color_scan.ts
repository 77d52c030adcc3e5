/** How a colour chip reads its memory out to the glass. */
import type { StateRole } from "../../dsl/datasheet/role_schema.ts";
import { chipWidth } from "../setup.ts";
import { addressesAlong, type MountingKey } from "../state/mounting.ts";
import { type ChipParts, type Distortion, undriven, wrap } from "./machine.ts";

/** The roles that choose which lines are driven. */
export const LINE_ROLES = [
  "last_line",
  "screen_start",
  "screen_end",
  "second_screen_start",
  "second_screen_end",
] as const;

/** The memory column and row under each of the glass's. A line that is not driven has no row. */
export function scanOf(parts: ChipParts): { columns: number[]; rows: (number | undefined)[] } {
  const { fields, mounting } = parts;
  const { width, column_offset, memory } = mounting;
  const reverseX = fields.is("flip_x") !== mounting.mirror_x;
  const [isDriven, scrolled] = [drivenLines(parts), scrolling(parts)];
  return {
    columns: addressesAlong(width, column_offset, memory.width, reverseX),
    rows: linesOf(parts).map((line) => isDriven(line) ? scrolled(line) : undefined),
  };
}

/** The chip's line under each row of the glass. */
function linesOf({ fields, mounting }: ChipParts): number[] {
  const { height, row_offset, memory, mirror_y } = mounting;
  return addressesAlong(height, row_offset, memory.height, fields.is("flip_y") !== mirror_y);
}

function drivenLines({ facts, fields }: ChipParts): (line: number) => boolean {
  const [last = Infinity, start = 0, end = Infinity, secondStart = 0, secondEnd = Infinity] =
    LINE_ROLES.map((role) => fields.number(role));
  const count = (last + 1) * facts.memory.line_group;
  const hasTwo = fields.is("two_screens");
  return (line) =>
    line < count &&
    (line >= start && line <= end || hasTwo && line >= secondStart && line <= secondEnd);
}

/** Gives the memory row that a line shows. */
function scrolling({ fields, mounting: { memory } }: ChipParts): (line: number) => number {
  const top = fields.number("scroll_top") ?? 0;
  const length = fields.is("scrolling", true) ? fields.number("scroll_height") ?? memory.height : 0;
  const distance = (fields.number("scroll") ?? top) - top;
  const down = (line: number): number =>
    line >= top && line < top + length ? top + wrap(line - top + distance, length) : line;
  const last = memory.height - 1;
  return fields.is("counts_upwards") ? (line) => last - down(last - line) : down;
}

/**
 * The settings that spoil a colour picture. The scan is flipped only for mirrored glass, on a chip
 * that can mirror neither its addresses nor its counter.
 */
export function colorDistortions(parts: ChipParts): Distortion[] {
  const { board: { bus, isAsDescribed }, facts: { roles }, fields, mounting } = parts;
  const needsFlipX = mounting.mirror_x && !roles.mirror_x && !roles.column_decrement;
  const needsFlipY = mounting.mirror_y && !roles.mirror_y && !roles.row_decrement;
  const [flipsX, flipsY] = [fields.is("flip_x") !== needsFlipX, fields.is("flip_y") !== needsFlipY];
  // On such a chip, other people's drivers turn the picture with the scan and the counter's way.
  const isTurned = isAsDescribed === true && !roles.mirror_x && !roles.column_decrement &&
    (flipsX !== flipsY) === fields.is("vertical");
  const isBgr = mounting.color_order === "bgr";
  const lines = linesOf(parts);
  const candidates: [boolean, StateRole, string, MountingKey?][] = [
    [fields.is("bgr") !== isBgr, "bgr", "red and blue are exchanged", "color_order"],
    [
      fields.is("inverted") !== mounting.inverted,
      "inverted",
      "the colours are inverted",
      "inverted",
    ],
    [fields.is("eight_colors"), "eight_colors", "only eight colours show"],
    [flipsX && !isTurned, "flip_x", "left and right are exchanged", "mirror_x"],
    [fields.isReversed("mirror_x"), "mirror_x", "left and right are exchanged", "mirror_x"],
    [flipsY && !isTurned, "flip_y", "top and bottom are exchanged", "mirror_y"],
    [fields.isReversed("mirror_y"), "mirror_y", "top and bottom are exchanged", "mirror_y"],
    [fields.isReversed("swap_axes"), "swap_axes", "rows and columns are exchanged"],
    [
      fields.is("little_endian") && chipWidth(bus) === 8,
      "little_endian",
      "the two bytes of each pixel are exchanged",
    ],
  ];
  return [
    ...candidates.filter(([isSo]) => isSo).map(([_, role, effect, key]) => ({
      symbols: fields.symbolsOf(role),
      effect,
      key,
    })),
    ...undriven(scanOf(parts).rows).map((effect) => ({
      symbols: fields.symbolsOf(...LINE_ROLES),
      effect,
      remedy: `the glass is on the chip's lines ${Math.min(...lines)} to ${Math.max(...lines)}, ` +
        "so move the start or the end of the driven lines to take them in",
    })),
  ];
}
