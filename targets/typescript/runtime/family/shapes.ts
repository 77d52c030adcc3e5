/** A rectangle. Every shape is painted as a series of them. */
export type Rect = [x: number, y: number, width: number, height: number];

/** The size of the picture. */
export type Size = [width: number, height: number];

export type Point = [x: number, y: number];

/** A rectangle to paint, which may leave the picture. */
export interface Patch {
  kind: "area" | "stroke" | "label";
  rect: Rect;
  /** Its colour, or that of each point of the picture in it. */
  ink: number | ((x: number, y: number) => number);
  // #if WITH_GREY
  /** How much of what is there it hides, from 1 to 15. By default, all. */
  cover?: number;
  // #endif
}

export function* painted(
  kind: Patch["kind"],
  rects: Iterable<Rect>,
  ink: Patch["ink"],
): Iterable<Patch> {
  for (const rect of rects) yield { kind, rect, ink };
}

/** Bresenham's line, a straight stretch at a time along its longer side. */
export function* lineRects(from: Point, to: Point): Iterable<Rect> {
  const isSteep = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
  const [along, across] = isSteep ? [1, 0] as const : [0, 1] as const;
  const isBackwards = from[along] > to[along];
  if (isBackwards) [from, to] = [to, from];
  const major = to[along] - from[along];
  const minor = Math.abs(to[across] - from[across]);
  // A line that was turned round keeps its pixels.
  let error = (isBackwards ? major : major - 1) >> 1;
  let [start, side] = [from[along], from[across]];
  for (let at = start; at <= to[along]; at++) {
    error -= minor;
    if (error >= 0 && at < to[along]) continue;
    const length = at - start + 1;
    yield isSteep ? [side, start, 1, length] : [start, side, length, 1];
    error += major;
    side += Math.sign(to[across] - from[across]);
    start = at + 1;
  }
}

export function outlineRects([x, y, width, height]: Rect): Rect[] {
  return [
    [x, y, width, 1],
    [x, y + height - 1, width, 1],
    [x, y + 1, 1, height - 2],
    [x + width - 1, y + 1, 1, height - 2],
  ];
}

export function* edgeRects(corners: Point[]): Iterable<Rect> {
  for (const [index, corner] of corners.entries()) {
    yield* lineRects(corner, corners[(index + 1) % corners.length]!);
  }
}

/** Each row runs between the outermost pixels of the edges. */
export function* insideRects(corners: Point[], size: Size): Iterable<Rect> {
  const rows: [left: number, right: number][] = [];
  for (const [x, y, width, height] of edgeRects(corners)) {
    for (let row = Math.max(y, 0); row < Math.min(y + height, size[1]); row++) {
      const [left, right] = rows[row] ?? [x, x];
      rows[row] = [Math.min(left, x), Math.max(right, x + width)];
    }
  }
  for (const [y, row] of rows.entries()) {
    if (row) yield [row[0], y, row[1] - row[0], 1];
  }
}

/**
 * The midpoint circle, about each corner of `centres`. Rows of one width go
 * together, and no pixel comes twice.
 */
export function* roundRects(
  centres: Rect,
  radius: number,
  isFilled: boolean,
): Iterable<Rect> {
  const holds = (x: number, y: number): boolean => {
    return y <= radius && x * x + y * y - Math.max(x, y) < radius * radius;
  };
  for (let x = radius, y = 0, firstY = 0; x >= 0; y++) {
    const outer = x;
    while (x >= 0 && !holds(x, y + 1)) x--;
    if (x === outer) continue;
    const inner = isFilled ? 0 : x + 1;
    if (!isFilled && inner < outer && firstY < y) {
      yield* mirrored(centres, [outer, outer], [firstY, y - 1]);
      firstY = y;
    }
    yield* mirrored(centres, [inner, outer], [firstY, y]);
    firstY = y + 1;
  }
}

/** Distances from a centre. An inner one of 0 joins the two mirror images. */
type Reach = [inner: number, outer: number];

function* mirrored(centres: Rect, across: Reach, down: Reach): Iterable<Rect> {
  for (const [y, height] of bothSides(centres[1], centres[3], down)) {
    for (const [x, width] of bothSides(centres[0], centres[2], across)) {
      yield [x, y, width, height];
    }
  }
}

function bothSides(start: number, size: number, reach: Reach): Point[] {
  const [inner, outer] = reach;
  if (inner === 0) return [[start - outer, size + 2 * outer]];
  const length = outer - inner + 1;
  return [[start - outer, length], [start + size - 1 + inner, length]];
}

/** Each stretch of the numbers from `first` up to `end` that are set. */
export function* stretches(
  first: number,
  end: number,
  isSet: (at: number) => boolean,
): Iterable<[start: number, length: number]> {
  for (let at = first, length = 0; at <= end; at++) {
    if (at < end && isSet(at)) {
      length++;
    } else if (length > 0) {
      yield [at - length, length];
      length = 0;
    }
  }
}

/** Each stretch of set dots in the rows of a rectangle, within the picture. */
export function* dotRects(
  [x, y, width, height]: Rect,
  size: Size,
  isSet: (column: number, row: number) => boolean,
): Iterable<Rect> {
  const end = Math.min(x + width, size[0]);
  for (let top = Math.max(y, 0); top < Math.min(y + height, size[1]); top++) {
    const row = stretches(Math.max(x, 0), end, (at) => isSet(at - x, top - y));
    for (const [left, length] of row) yield [left, top, length, 1];
  }
}

/** The number that some digits of a hexadecimal string spell. */
export function hexAt(digits: string, index: number, size: number): number {
  return parseInt(digits.slice(index * size, (index + 1) * size), 16);
}
