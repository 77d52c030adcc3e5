/** How a monochrome or grey chip reads its memory out to the glass. */
import { addressesAlong } from "../state/mounting.ts";
import { type ChipParts, type Distortion, undriven, wrap } from "./machine.ts";

/** The rows that one byte holds. */
export const PAGE_ROWS = 8;

/** The memory column or row under each pixel of one side. A line that is not driven has none. */
type Addresses = (number | undefined)[];

/** One side of the glass, and the side of the memory that it shows. */
interface Side {
  name: "column" | "row";
  edge: string;
  length: number;
  offset: number;
  memory: number;
  /** An upright picture needs this side reversed. */
  isMirrored: boolean;
  /** The chip reverses it now. */
  isFlipped: boolean;
}

function sidesOf({ facts, fields, mounting }: ChipParts): { commons: Side; segments: Side } {
  const { memory } = mounting;
  const across: Side = {
    name: "column",
    edge: "left edge",
    length: mounting.width,
    offset: mounting.column_offset,
    memory: memory.width,
    isMirrored: mounting.mirror_x,
    isFlipped: fields.is("flip_x"),
  };
  const down: Side = {
    name: "row",
    edge: "top",
    length: mounting.height,
    offset: mounting.row_offset,
    // A last page that is not whole holds icons, and does not scroll.
    memory: memory.height - (facts.family === "grey" ? 0 : memory.height % PAGE_ROWS),
    isMirrored: mounting.mirror_y,
    isFlipped: fields.is("flip_y"),
  };
  return facts.memory.commons === "rows"
    ? { commons: down, segments: across }
    : { commons: across, segments: down };
}

function alongCommons({ facts, fields, mounting }: ChipParts, side: Side): Addresses {
  // Where pins fix the lines that are driven, only the board can say which the glass shows.
  const isStrapped = facts.roles.last_line === undefined;
  const driven = (fields.number("last_line") ?? side.length - 1) + 1;
  const start = (fields.number("scroll") ?? 0) + (isStrapped ? side.offset : 0);
  const shift = fields.number("line_offset") ?? 0;
  const reversed = facts.memory.reversed_commons === "all" ? side.memory : driven;
  return addressesAlong(side.length, 0, side.length, side.isMirrored).map((place) => {
    const common = mounting.first_common + place;
    const line = wrap((side.isFlipped ? reversed - 1 - common : common) + shift, side.memory);
    return isStrapped || line < driven ? (line + start) % side.memory : undefined;
  });
}

/** What each column and row of the glass shows, and what is wrong with that. */
export function monochromeScan(
  parts: ChipParts,
): { columns: Addresses; rows: Addresses; problems: string[] } {
  const { commons, segments: { length, offset, memory, isFlipped, isMirrored } } = sidesOf(parts);
  const lines = alongCommons(parts, commons);
  const others = addressesAlong(length, offset, memory, isFlipped !== isMirrored);
  const [columns, rows] = commons.name === "row" ? [others, lines] : [lines, others];
  return { columns, rows, problems: undriven(lines) };
}

/** Sets the fields that choose the glass's lines, as a sound init does. */
export function driveCommons(parts: ChipParts): void {
  const { facts, fields, mounting: { first_common } } = parts;
  const { length, offset, memory, isMirrored } = sidesOf(parts).commons;
  const skipped = facts.memory.reversed_commons === "all" ? memory - length : 0;
  const shift = wrap(isMirrored ? first_common - skipped : -first_common, memory);
  fields.setNumber("last_line", length - 1);
  fields.setNumber("line_offset", shift);
  fields.setNumber("scroll", facts.roles.last_line === undefined ? shift : offset);
}

/** The settings that put the picture on the wrong lines. */
export function monochromeDistortions(parts: ChipParts): Distortion[] {
  const side = sidesOf(parts).commons;
  const { name, edge, offset } = side;
  const lines = alongCommons(parts, side);
  const [first] = lines;
  const shifted =
    `the ${edge} of the glass shows memory ${name} ${first}, and the picture starts on ${name} ${offset}`;
  const [effect = first !== offset && shifted] = undriven(lines);
  if (effect === false) return [];
  const symbols = parts.fields.symbolsOf("last_line", "line_offset", "scroll");
  return [{ symbols, effect, key: "first_common" }];
}
