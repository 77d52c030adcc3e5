import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Simulator } from "../../simulator/simulator.ts";
import { type Mounting, mountingOf } from "../../simulator/state/mounting.ts";

/** Addresses along one side of the memory. `isReversed`: they count against the glass. */
interface Span {
  first: number;
  last: number;
  isReversed: boolean;
}

const SIDES = [
  { size: "width", offset: "column_offset", mirror: "mirror_x", flip: "flip_x", unit: "columns" },
  { size: "height", offset: "row_offset", mirror: "mirror_y", flip: "flip_y", unit: "rows" },
] as const;

/** The part of the memory that a driver draws in, held against the part under the glass. */
export class DrawnArea {
  /** How many runs fill their window with two bytes a pixel, and how many with three. */
  readonly fills = { 2: 0, 3: 0 };
  readonly #simulator: Simulator;
  /** For each side, a span for each direction that was used. */
  readonly #spans: [Span[], Span[]] = [[], []];
  #mounting?: Mounting;
  /** Where a run of a monochrome chip began, while it is open. */
  #runColumn?: number;
  /** The pixels in the window of a colour chip's run. */
  #runPixels = 0;

  constructor(simulator: Simulator) {
    this.#simulator = simulator;
  }

  /** A run of pixels begins. */
  open(): void {
    const { fields, setup: { facts } } = this.#simulator;
    // Its windows count bytes, and its glass has no offsets to get wrong.
    if (facts.family === "epaper") return;
    if (facts.family === "monochrome") {
      this.#runColumn = fields.is("vertical") ? undefined : fields.number("column");
      return;
    }
    this.#runPixels = 1;
    for (const [index, name] of (["column", "row"] as const).entries()) {
      const [first, last] = [fields.number(`${name}_start`), fields.number(`${name}_end`)];
      if (first === undefined || last === undefined || first > last) continue;
      this.#runPixels *= last - first + 1;
      const pixels = facts.family === "grey" && name === "column" ? facts.memory.column_pixels : 1;
      const side = fields.is("swap_axes") ? 1 - index : index;
      this.#add(side, first * pixels, (last + 1) * pixels - 1);
    }
  }

  /** That run has ended after `count` bytes. */
  close(count: number): void {
    for (const size of [2, 3] as const) if (count === size * this.#runPixels) this.fills[size]++;
    const first = this.#runColumn;
    if (first === undefined) return;
    const { width } = this.#simulator.setup.facts.memory;
    this.#add(0, first, Math.max(first, Math.min(first + count, width) - 1));
  }

  /** The fault, if the drawing sticks out of the glass and leaves a part of it bare. */
  misfit(): Outcome | undefined {
    const { facts } = this.#simulator.setup;
    const mounting = this.#glass();
    const isStrappedTooSmall =
      SIDES.some(({ size }, index) =>
        this.#spans[index]!.some(({ last }) => last >= mounting.memory[size])
      ) && SIDES.some(({ size }) => mounting.memory[size] < facts.memory[size]);
    const memory = isStrappedTooSmall ? facts.memory : mounting.memory;
    const sides = SIDES.flatMap((side, index) => {
      const ends = this.#spans[index]!.flatMap(({ first, last, isReversed }) =>
        [first, last].map((address) => isReversed ? memory[side.size] - 1 - address : address)
      );
      if (ends.length === 0) return [];
      const [first, last] = [Math.min(...ends), Math.max(...ends)];
      const [start, end] = [mounting[side.offset], mounting[side.offset] + mounting[side.size] - 1];
      const isOff = first < start ? last < end : last > end && first > start;
      return [{ ...side, first, last, start, end, isOff, length: last - first + 1 }];
    });
    const fitsMemory = sides.every(({ first, last, size }) => first >= 0 && last < memory[size]);
    if (!sides.some(({ isOff }) => isOff) || !fitsMemory) return undefined;
    const keys = [
      ...sides.filter(({ size, length }) => length !== mounting[size])
        .map(({ size, length }) => `${size}: ${length}`),
      ...sides.map(({ offset, first }) => `${offset}: ${first}`),
      ...isStrappedTooSmall ? [`memory: { width: ${memory.width}, height: ${memory.height} }`] : [],
    ];
    return {
      rule: "glass-mounting",
      status: "fail",
      // A smaller drawing may be meant to leave the glass.
      harm: sides.some(({ isOff, length, size }) => isOff && length === mounting[size]),
      source: mounting.source,
      expected: sides.map(({ unit, start, end }) => `${unit} ${start} to ${end}`).join(" and "),
      actual: sides.map(({ unit, first, last }) => `${unit} ${first} to ${last}`).join(" and "),
      remedy: `that fits a glass with \`${keys.join(", ")}\`. If yours is such a glass, write ` +
        "that in the spec's `geometry`; if not, correct the driver's offsets",
    };
  }

  #glass(): Mounting {
    const { facts, board } = this.#simulator.setup;
    return this.#mounting ??= mountingOf(facts, board);
  }

  #add(index: number, first: number, last: number): void {
    const { fields } = this.#simulator;
    const { mirror, flip } = SIDES[index]!;
    const isReversed = fields.is(mirror) !== (fields.is(flip) !== this.#glass()[mirror]);
    const span = this.#spans[index]!.find((each) => each.isReversed === isReversed);
    if (span === undefined) this.#spans[index]!.push({ first, last, isReversed });
    else [span.first, span.last] = [Math.min(span.first, first), Math.max(span.last, last)];
  }
}
