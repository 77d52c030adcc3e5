/** What a table and the user's figures say about pixel glass that no module describes. */
import { PAGE_ROWS } from "../../compiler/monochrome/plan_monochrome.ts";
import { followerValue } from "../../compiler/steps/binding.ts";
import { findField, findFollower } from "../../compiler/steps/find_field.ts";
import type { Controller } from "../../dsl/controller/controller_schema.ts";
import type { Property } from "../../dsl/controller/field_schema.ts";
import type { Facts } from "../../dsl/datasheet/facts.ts";
import { diagnostic } from "../../dsl/diagnostic.ts";
import { quote } from "../../dsl/diagnostics/wording.ts";
import { loadModule } from "../../dsl/load_module.ts";
import type { PixelGeometry } from "../../dsl/module/geometry.ts";
import { type BareGlass, type ImportContext, isLiteral } from "../context.ts";
import { type Decoded, lastValue } from "../decode_entries.ts";
import { refusal } from "../refusal.ts";
import { lineFactsOf } from "./line_facts.ts";
import { type Pair, windowStart } from "./windows.ts";

type PixelController = Exclude<Controller, { family: "character" }>;
type Size = { width: number; height: number };

/** A table, and the chip that it is for. */
export interface Subject {
  context: ImportContext;
  controller: PixelController;
  facts?: Facts;
  decoded: Decoded[];
}

/** What the user says of the glass, where a capture draws on it, and how the source shifts it. */
export type StatedGlass = BareGlass & { origin?: Pair; rowShift: number };

/** How the glass is mounted. */
export interface Mounting {
  geometry: Partial<PixelGeometry>;
  /** The column and row address of the source's top left pixel, where the source states them. */
  origin?: Pair;
}

/** The geometry in rotation 0, from figures that may be those of the table's own rotation. */
export function readMounting(subject: Subject, given: StatedGlass): Mounting {
  const glass = withWholePages(subject, given);
  const { context, controller, decoded } = subject;
  const holds = (fact: Property, stated: string | boolean = true): boolean => {
    const found = findFollower(controller, fact);
    return !!found && lastValue(controller, decoded, fact) === followerValue(found.field, stated);
  };
  const isSwapped = holds("swap_axes");
  // Swapped axes are a quarter turn one way or the other: take the one that needs fewer mirrors.
  const flipsY = isSwapped && holds("mirror_y") && !holds("mirror_x");
  const flips = [isSwapped && !flipsY, flipsY];
  const mirrors = [holds("mirror_x") !== flips[0], holds("mirror_y") !== flips[1]];
  const { size, isTurned } = uprightSize(subject, glass, isSwapped);
  const inOrder = <T>([one, other]: T[]): [T, T] => isSwapped ? [other!, one!] : [one!, other!];

  const isUpright = glass.offset !== undefined && isSwapped && !isTurned;
  const [column, row] = isUpright
    ? glass.offset!
    : inOrder(glass.offset ?? glass.origin ?? windowStart(controller, decoded, inOrder(size)));
  const lines = controller.memory.height;
  const shifted = ((row ?? NaN) + lines - glass.rowShift % lines) % lines;
  const stated = [column, shifted + size[1] <= lines ? shifted : row];
  const isStated = stated.every((offset) => offset !== undefined);
  const usual = isStated || isLiteral(context.options.dialect)
    ? undefined
    : usualPlace(subject, size, mirrors);
  const memory = usual?.memory ?? strapOf(subject, size, stated);
  const lengths = [(memory ?? controller.memory).width, (memory ?? controller.memory).height];
  // The chip counts a turned picture's addresses from the far edge of its memory.
  const [left, top] = stated.map((offset, axis) => {
    if (offset === undefined) return usual?.offset[axis] ?? 0;
    return flips[axis] && !isUpright ? lengths[axis]! - size[axis]! - offset : offset;
  }) as Pair;
  if (left < 0 || top < 0) refuseOffset(subject, inOrder(size), inOrder(lengths));
  if (
    controller.family === "color" && lastValue(controller, decoded, "color_order") === undefined &&
    !isLiteral(context.options.dialect)
  ) {
    assume(
      subject,
      "the source sets no mirrors and no colour order, which its library may do later",
      "check `geometry` on the glass",
    );
  }
  const lineAxis = lineFactsOf(controller).axis;
  const geometry = {
    width: size[0],
    height: size[1],
    column_offset: left,
    row_offset: top,
    ...(controller.family === "monochrome" || controller.family === "grey") &&
      readLines(subject, size[lineAxis], mirrors[lineAxis]!, glass.offset?.[lineAxis]),
    mirror_x: mirrors[0],
    mirror_y: mirrors[1],
    inverted: holds("inverted"),
    color_order: holds("color_order", "bgr") ? "bgr" as const : undefined,
    memory,
  };
  return { geometry, origin: isStated && !isUpright ? inOrder(stated) as Pair : undefined };
}

/** A source that draws in pages loses what its row offset has beyond a whole one. */
function withWholePages(subject: Subject, glass: StatedGlass): StatedGlass {
  const [left = 0, top = 0] = glass.offset ?? [];
  if (subject.controller.family !== "monochrome" || top % PAGE_ROWS === 0) return glass;
  const whole = top - top % PAGE_ROWS;
  assume(
    subject,
    `the chip is written in pages of ${PAGE_ROWS} rows, so the row offset was taken to be ${whole}`,
    "if the picture is shifted, correct `geometry.first_common`",
  );
  return { ...glass, offset: [left, whole] };
}

/** A source states its size as it draws. That is turned if it lies across the chip's memory. */
function uprightSize(
  subject: Subject,
  { size }: BareGlass,
  isSwapped: boolean,
): { size: Pair; isTurned: boolean } {
  const { controller: { memory, family }, context } = subject;
  const [width, height] = size;
  const fits = (across: number, down: number): boolean =>
    across <= memory.width && down <= memory.height;
  const isForced = !fits(width, height) && fits(height, width);
  if (isLiteral(context.options.dialect)) {
    return isSwapped && isForced
      ? { size: [height, width], isTurned: true }
      : { size, isTurned: false };
  }
  const isAcross = (width - height) * (memory.width - memory.height) <= 0 && fits(height, width);
  if (isSwapped && isAcross) return { size: [height, width], isTurned: true };
  if (!isForced) return { size, isTurned: false };
  const remedy = family === "color"
    ? "call `set_rotation(1)` or `set_rotation(3)` after init"
    : "call `set_rotation` after init";
  assume(
    subject,
    `the chip holds this glass only as ${height}x${width}, and the source does not turn it`,
    remedy,
  );
  return { size: [height, width], isTurned: false };
}

/** The smallest memory that pins can select in which the glass has the middle columns. */
function strapOf(
  subject: Subject,
  [width, height]: Pair,
  [left = 0, top = 0]: (number | undefined)[],
): Size | undefined {
  const strap = subject.facts?.memory.straps
    .filter((one) => one.width === width + 2 * left && one.height >= height + top)
    .toSorted((one, other) => one.height - other.height)[0];
  if (strap === undefined) return undefined;
  if (strap.width > width || strap.height > height) {
    assume(
      subject,
      `by its offsets, the chip was taken to be strapped for ${strap.width}x${strap.height}`,
      "if the picture is shifted in other rotations, correct `geometry.memory`",
    );
  }
  return { width: strap.width, height: strap.height };
}

/** Where the catalog's glass of this size lies, seen through these mirrors. Other glass is centred. */
function usualPlace(
  subject: Subject,
  size: Pair,
  mirrors: boolean[],
): { offset: Pair; memory?: Size } {
  const { context: { files }, controller } = subject;
  const id = [...files.catalog("module").keys()].find((one) =>
    `${one}-`.startsWith(`${controller.id}-${size.join("x")}-`)
  );
  const loaded = id === undefined ? undefined : loadModule(id, files);
  const known = loaded?.ok ? loaded.value.geometry as PixelGeometry : undefined;
  const memory = known?.memory ?? controller.memory;
  const spare = [
    lineFactsOf(controller).axis === 1 ? memory.width - size[0] : 0,
    controller.family === "color" ? memory.height - size[1] : 0,
  ];
  const offset = spare.map((room, axis) => {
    if (known === undefined || room <= 0) return Math.max(0, Math.floor(room / 2));
    const own = axis === 0 ? known.column_offset : known.row_offset;
    return mirrors[axis] === (axis === 0 ? known.mirror_x : known.mirror_y) ? own : room - own;
  }) as Pair;
  if (spare.some((room) => room > 0)) {
    const place = known ? `that of ${quote(id!)}` : "the middle of the memory";
    assume(
      subject,
      `the source does not say where the glass lies, so its place is ${place}`,
      "give the source's offsets with `--offset X,Y`",
    );
  }
  return { offset, memory: known?.memory };
}

/**
 * Which of a monochrome chip's lines the glass is on. The source shows memory row `top` on its first
 * one, with the number of lines, the offset and the start line that its table sets.
 */
function readLines(
  subject: Subject,
  height: number,
  isFlipped: boolean,
  top?: number,
): Partial<PixelGeometry> {
  const { controller, decoded } = subject;
  const { last: lastFact, start: startFact } = lineFactsOf(controller);
  const [last, offset = 0, start = 0] = ([lastFact, "line_offset", startFact] as const)
    .map((fact) => lastValue(controller, decoded, fact));
  if (!findField(controller, (field) => field.follows === "line_offset")) return {};
  const lines = controller.memory.height;
  // A source whose offsets are stated is taken to be whole, so it drives all lines unless it says.
  const lastRow = last ?? (top === undefined ? height : lines) - 1;
  if ((last ?? top) === undefined && isFlipped && height < lines) {
    assume(
      subject,
      `the source does not set the number of lines, so its library was taken to set ${height}`,
      "if it does not, give the source's offsets with `--offset X,Y`",
    );
  }
  const isCut = lastRow !== height - 1 && top !== undefined;
  const shift = isCut ? offset + start - top : offset;
  const reversesAll = controller.family === "grey" && controller.memory.reversed_commons === "all";
  const reversed = reversesAll ? lines : isCut ? lastRow + 1 : height;
  const first = isFlipped ? shift + reversed - height : -shift;
  const hasStart = top === undefined && start % PAGE_ROWS === 0 && start + height <= lines;
  return { first_common: (first % lines + lines) % lines, ...hasStart && { [startFact]: start } };
}

function assume({ context, decoded }: Subject, assumed: string, remedy: string): void {
  context.warnings.push(diagnostic("assumed-glass", decoded[0]!.location, { assumed, remedy }));
}

function refuseOffset({ controller }: Subject, size: Pair, memory: number[]): never {
  throw refusal("wrong-controller", undefined, {
    controller: controller.name,
    cause: `cannot hold ${size.join("x")} pixels at this offset`,
    remedy: `in the table's rotation its memory is ${
      memory.join("x")
    }; check \`--size\` and \`--offset\``,
  });
}
