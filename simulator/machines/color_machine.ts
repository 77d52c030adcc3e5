import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import { addressesAlong } from "../state/mounting.ts";
import { type ChipParts, fillNoise, type Machine, type Picture, wrap } from "./machine.ts";

/** Marks a pixel that the host has not written. */
const NOISE = 0x1_0000;

/** One address counter: it runs from `first` to `last`, and starts again. */
interface Axis {
  at: number;
  first: number;
  last: number;
  step: number;
  /** A pixel's index in memory is the sum, over both axes, of `origin + at * pitch`. */
  origin: number;
  pitch: number;
}

/** A colour controller: a window of frame memory that pixels stream into. */
export class ColorMachine implements Machine {
  readonly takes = "pixels after an instruction";
  readonly counters: NumberRole[] = ["address"];
  readonly #parts: ChipParts;
  readonly #memory: Uint32Array;
  #column = 0;
  #row = 0;
  /** The first half of a pixel, on a bus of 8 bits. */
  #highByte?: number;
  /** Worked out at the first pixel after an instruction. Null when the pixels go nowhere. */
  #axes?: { column: Axis; row: Axis } | null;

  constructor(parts: ChipParts) {
    this.#parts = parts;
    this.#memory = new Uint32Array(parts.mounting.memory.width * parts.mounting.memory.height);
  }

  execute(action: InstructionFacts["does"]): void {
    const { fields } = this.#parts;
    this.#highByte = undefined;
    this.#axes = undefined;
    if (action === "address" || action === "reset") {
      this.#column = fields.number("column") ?? 0;
      this.#row = fields.number("row") ?? 0;
    } else if (action === "write_from_start") {
      this.#column = fields.number("column_start") ?? 0;
      this.#row = fields.number("row_start") ?? 0;
    }
  }

  store(units: ArrayLike<number>, from: number, to: number): void {
    if (this.#axes === undefined) this.#axes = this.#openWindow();
    if (this.#axes === null) return;
    const { board: { bus }, fields } = this.#parts;
    const { column, row } = this.#axes;
    const [inner, outer] = fields.is("vertical") ? [row, column] : [column, row];
    const wholePixels = bus.kind === "i8080" && bus.width === 16;
    const memory = this.#memory;
    const origin = inner.origin + outer.origin;
    let highByte = this.#highByte;
    for (let index = from; index < to; index++) {
      if (!wholePixels && highByte === undefined) {
        highByte = units[index]!;
        continue;
      }
      const pixel = (highByte ?? 0) << 8 | units[index]!;
      highByte = undefined;
      memory[origin + inner.at * inner.pitch + outer.at * outer.pitch] = pixel;
      if (inner.at !== inner.last) inner.at += inner.step;
      else {
        inner.at = inner.first;
        outer.at = outer.at === outer.last ? outer.first : outer.at + outer.step;
      }
    }
    this.#highByte = highByte;
    this.#column = column.at;
    this.#row = row.at;
  }

  scramble(seed: number): void {
    fillNoise(this.#memory, seed, 0xFFFF, NOISE);
  }

  noiseShown(): number {
    const { columns, rowStarts } = this.#scan();
    let count = 0;
    for (const start of rowStarts) {
      for (const column of columns) if (this.#memory[start + column]! >= NOISE) count++;
    }
    return count;
  }

  picture(): Picture {
    const { fields, mounting } = this.#parts;
    const { columns, rowStarts } = this.#scan();
    const inversion = fields.is("inverted") === mounting.inverted ? 0 : 0xFFFF;
    const exchanged = fields.is("bgr") !== (mounting.color_order === "bgr");
    const memory = this.#memory;
    const pixels = new Uint16Array(columns.length * rowStarts.length);
    let index = 0;
    for (const start of rowStarts) {
      for (let x = 0; x < columns.length; x++) {
        const pixel = (memory[start + columns[x]!]! ^ inversion) & 0xFFFF;
        pixels[index++] = exchanged ? pixel << 11 | pixel & 0x07E0 | pixel >> 11 : pixel;
      }
    }
    return { kind: "color", pixels, problems: [] };
  }

  /** Where in memory each column and row of the glass is read from. */
  #scan(): { columns: number[]; rowStarts: number[] } {
    const { fields, mounting } = this.#parts;
    const { width, height, column_offset, row_offset, memory } = mounting;
    const top = fields.number("scroll_top") ?? 0;
    const scrolled = fields.is("scrolling", true)
      ? fields.number("scroll_height") ?? memory.height
      : 0;
    const distance = (fields.number("scroll") ?? top) - top;
    const reverseX = fields.is("flip_x") !== mounting.mirror_x;
    const reverseY = fields.is("flip_y") !== mounting.mirror_y;
    const rows = addressesAlong(height, row_offset, memory.height, reverseY).map((line) =>
      line >= top && line < top + scrolled ? top + wrap(line - top + distance, scrolled) : line
    );
    return {
      columns: addressesAlong(width, column_offset, memory.width, reverseX),
      rowStarts: rows.map((row) => row * memory.width),
    };
  }

  #openWindow(): { column: Axis; row: Axis } | null {
    const { facts, fields, monitor, mounting: { memory } } = this.#parts;
    const across = { length: memory.width, pitch: 1, mirrored: fields.is("mirror_x") };
    const down = { length: memory.height, pitch: memory.width, mirrored: fields.is("mirror_y") };
    const swapped = fields.is("swap_axes");
    const column = this.#axis("column", this.#column, swapped ? down : across);
    const row = this.#axis("row", this.#row, swapped ? across : down);
    const formatted = monitor.check(
      { rule: "pixel-format", expected: "16 bits a pixel", source: facts.source },
      !fields.is("rgb565", true) && fields.unmet(facts.roles.rgb565).join(", "),
      monitor.eventCount - 1,
    );
    if (column === undefined || row === undefined || !formatted) return null;
    if (facts.fast_write !== undefined && fields.is("fast_write")) {
      const { group, source } = facts.fast_write;
      const [start, end] = [
        Math.min(column.first, column.last),
        Math.max(column.first, column.last),
      ];
      const whole = start % group === 0 && (end + 1) % group === 0 &&
        (column.at - column.first) % group === 0 && !fields.is("vertical");
      monitor.check(
        { rule: "fast-write-window", expected: `rows of whole groups of ${group}`, source },
        !whole && `columns ${start} to ${end}, ${fields.is("vertical") ? "downwards" : "across"}`,
        monitor.eventCount - 1,
      );
    }
    return { column, row };
  }

  #axis(
    name: "column" | "row",
    at: number,
    { length, pitch, mirrored }: { length: number; pitch: number; mirrored: boolean },
  ): Axis | undefined {
    const { facts: { memory: { source } }, fields, monitor } = this.#parts;
    const start = fields.number(`${name}_start`) ?? 0;
    const end = fields.number(`${name}_end`) ?? length - 1;
    const valid = monitor.check(
      { rule: "address-range", expected: `a ${name} in a window below ${length}`, source },
      (at < start || at > end || end >= length) && `${name} ${at} in the window ${start} to ${end}`,
      monitor.eventCount - 1,
    );
    if (!valid) return undefined;
    const backwards = fields.is(`${name}_decrement`);
    return {
      at,
      first: backwards ? end : start,
      last: backwards ? start : end,
      step: backwards ? -1 : 1,
      origin: mirrored ? (length - 1) * pitch : 0,
      pitch: mirrored ? -pitch : pitch,
    };
  }
}
