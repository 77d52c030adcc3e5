import { kindOf } from "../../dsl/buses/bus_schema.ts";
import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import { busRows } from "../bus_rows.ts";
import type { Demand } from "../monitor/monitor.ts";
import { chipWidth } from "../setup.ts";
import { colorDistortions, scanOf } from "./color_scan.ts";
import {
  type ChipParts,
  type Distortion,
  fillNoise,
  type Machine,
  type Picture,
  undriven,
} from "./machine.ts";

/** One address counter: it runs from `first` to `last`, and starts again. */
interface Axis {
  at: number;
  first: number;
  last: number;
  step: number;
  /** A pixel's index in memory is the sum, over both axes, of `origin + at * pitch`. */
  origin: number;
  pitch: number;
  /** Addresses from this one on have no memory. */
  length: number;
}

/** A colour controller: a window of frame memory that pixels stream into. */
export class ColorMachine implements Machine {
  readonly takes: Machine["takes"];
  readonly counters: NumberRole[] = ["address"];
  readonly #parts: ChipParts;
  readonly #memory: Uint16Array;
  /** 1 for each pixel that the host has not written. */
  readonly #isNoise: Uint8Array;
  #column = 0;
  #row = 0;
  /** Since the last instruction. */
  #reads = 0;
  /** The bytes so far of a pixel that is not yet whole. */
  #bytes: number[] = [];
  /** Worked out at the first pixel after an instruction. Null when the pixels go nowhere. */
  #axes?: { column: Axis; row: Axis } | null;

  constructor(parts: ChipParts) {
    this.#parts = parts;
    const hasCommand = Object.values(parts.facts.instructions)
      .some(({ does }) => does === "write_memory" || does === "write_from_start");
    this.takes = hasCommand ? "pixels after an instruction" : "pixels";
    this.#memory = new Uint16Array(parts.mounting.memory.width * parts.mounting.memory.height);
    this.#isNoise = new Uint8Array(this.#memory.length);
  }

  execute(action: InstructionFacts["does"]): void {
    const { fields } = this.#parts;
    this.#bytes = [];
    this.#reads = 0;
    this.#axes = undefined;
    if (action === "address" || action === "reset") {
      this.#column = fields.number("column") ?? 0;
      this.#row = fields.number("row") ?? 0;
    }
    if (action === "write_from_start" || action === "column_window") {
      this.#column = fields.number("column_start") ?? 0;
    }
    if (action === "write_from_start" || action === "row_window") {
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
    const isLowFirst = fields.is("little_endian");
    const size = wholePixels ? 1 : fields.is("rgb666") ? 3 : 2;
    const isPlain = size === 2 && !isLowFirst && ![inner, outer].some(leavesMemory);
    for (let index = from; index < to;) {
      const whole = this.#bytes.length === 0 ? Math.floor((to - index) / size) : 0;
      if (isPlain && whole > 0) index += 2 * this.#storeLine(units, index, whole, inner, outer);
      else if (size === 1) this.#storeOne(units[index++]!, inner, outer);
      else if (size === 3 && whole > 0) {
        this.#storeOne(narrowed(units[index++]!, units[index++]!, units[index++]!), inner, outer);
      } else if (this.#bytes.push(units[index++]!) === size) {
        this.#storeOne(pixelOf(this.#bytes.splice(0), isLowFirst), inner, outer);
      }
    }
    this.#column = column.at;
    this.#row = row.at;
  }

  /** A dummy read gives the pixel's opposite, so that a driver which trusts one is always wrong. */
  read(): number {
    if (this.#axes === undefined) this.#axes = this.#openWindow();
    if (this.#axes === null) return 0;
    const { column, row } = this.#axes;
    const pixel = this.#memory[indexOf(column, row)]!;
    const isValid = this.#reads++ === (this.#parts.facts.memory_read?.dummies ?? 0);
    return (isValid ? pixel : ~pixel) & 0xFFFF;
  }

  scramble(seed: number): void {
    fillNoise(this.#memory, seed, 0xFFFF);
    this.#isNoise.fill(1);
  }

  noiseShown(): number {
    const { columns, rows } = scanOf(this.#parts);
    const left = Math.min(columns[0]!, columns.at(-1)!);
    let count = 0;
    for (const row of rows.filter((row) => row !== undefined)) {
      const start = row * this.#parts.mounting.memory.width + left;
      const line = this.#isNoise.subarray(start, start + columns.length);
      if (line.includes(1)) count += line.reduce((sum, noise) => sum + noise);
    }
    return count;
  }

  picture(canvas?: Uint16Array): Picture {
    const { fields, mounting } = this.#parts;
    const { columns, rows } = scanOf(this.#parts);
    const inversion = fields.is("inverted") === mounting.inverted ? 0 : 0xFFFF;
    const exchanged = fields.is("bgr") !== (mounting.color_order === "bgr");
    const hasEightColors = fields.is("eight_colors");
    const width = columns.length;
    const left = Math.min(columns[0]!, columns.at(-1)!);
    const pixels = canvas?.fill(0) ?? new Uint16Array(width * rows.length);
    // This runs after every call of a driver, so rows are copied whole.
    for (let y = 0; y < rows.length; y++) {
      const row = rows[y];
      if (row === undefined) continue;
      const start = row * mounting.memory.width + left;
      pixels.set(this.#memory.subarray(start, start + width), y * width);
      if (columns[0] !== left) pixels.subarray(y * width, (y + 1) * width).reverse();
      if (!inversion && !exchanged && !hasEightColors) continue;
      for (let index = y * width; index < (y + 1) * width; index++) {
        const stored = pixels[index]! ^ inversion;
        const pixel = hasEightColors ? saturated(stored) : stored;
        pixels[index] = exchanged ? pixel << 11 | pixel & 0x07E0 | pixel >> 11 : pixel;
      }
    }
    return { kind: "color", pixels, problems: undriven(rows) };
  }

  distortions(): Distortion[] {
    return colorDistortions(this.#parts);
  }

  /** Stores a pixel, unless its address has no memory, and counts on. */
  #storeOne(pixel: number, inner: Axis, outer: Axis): void {
    if (inner.at < inner.length && outer.at < outer.length) {
      const index = indexOf(inner, outer);
      this.#memory[index] = pixel;
      this.#isNoise[index] = 0;
    }
    if (countOn(inner)) countOn(outer);
  }

  /** Stores RGB565 pixels up to the end of the window's line at most, and tells how many. */
  #storeLine(
    bytes: ArrayLike<number>,
    from: number,
    most: number,
    inner: Axis,
    outer: Axis,
  ): number {
    const count = Math.min(most, Math.abs(inner.last - inner.at) + 1);
    const [memory, isNoise, stride] = [this.#memory, this.#isNoise, inner.step * inner.pitch];
    let index = indexOf(inner, outer);
    for (let at = from; at < from + 2 * count; at += 2, index += stride) {
      memory[index] = bytes[at]! << 8 | bytes[at + 1]!;
      isNoise[index] = 0;
    }
    inner.at += (count - 1) * inner.step;
    if (countOn(inner)) countOn(outer);
    return count;
  }

  #openWindow(): { column: Axis; row: Axis } | null {
    const { facts, board, fields, monitor, mounting: { memory } } = this.#parts;
    const across = { length: memory.width, pitch: 1, mirrored: fields.is("mirror_x") };
    const down = { length: memory.height, pitch: memory.width, mirrored: fields.is("mirror_y") };
    const swapped = fields.is("swap_axes");
    const column = this.#axis("column", this.#column, swapped ? down : across);
    const row = this.#axis("row", this.#row, swapped ? across : down);
    const [bits, format] = takesOnly18Bits(this.#parts)
      ? [18, "rgb666"] as const
      : [16, "rgb565"] as const;
    const formatted = monitor.check(
      { rule: "pixel-format", expected: `${bits} bits a pixel`, source: facts.source },
      !fields.is(format, true) && fields.unmet(facts.roles[format]).join(", "),
      monitor.eventCount - 1,
    );
    const hasThreeBytes = fields.is("rgb666") && chipWidth(board.bus) === 8;
    if (column === undefined || row === undefined || !(formatted || hasThreeBytes)) return null;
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
    const isInside = at >= start && at <= end;
    // What lies beyond the memory is ignored (ST7735 pp.99, 101). Many drivers end a window at its
    // size, and not at its last address.
    const demand: Demand = isInside && at < length && end === length
      ? {
        rule: "address-range",
        expected: `a window that ends by ${name} ${length - 1}`,
        source,
        harm: false,
      }
      : {
        rule: "address-range",
        expected: `pixels within ${name}s 0 to ${length - 1}, which the memory has`,
        source,
      };
    monitor.check(
      demand,
      (!isInside || end >= length) &&
        `a window of ${name}s ${start} to ${end}${
          isInside ? "" : `, and a pixel at ${name} ${at}`
        }`,
      monitor.eventCount - 1,
    );
    if (!isInside) return undefined;
    const backwards = fields.is(`${name}_decrement`);
    return {
      at,
      first: backwards ? end : start,
      last: backwards ? start : end,
      step: backwards ? -1 : 1,
      origin: mirrored ? (length - 1) * pitch : 0,
      pitch: mirrored ? -pitch : pitch,
      length,
    };
  }
}

/** Whether what the bus requires of the fields rules RGB565 out. */
export function takesOnly18Bits({ facts, board }: ChipParts): boolean {
  if (facts.roles.rgb666 === undefined) return false;
  const [{ requires = {} }] = busRows(facts, kindOf(board.bus).chipInterface, board.supply);
  return Object.entries(facts.roles.rgb565 ?? {})
    .some(([symbol, values]) => requires[symbol]?.every((value) => !values.includes(value)));
}

/** The place in memory at which two counters stand. */
function indexOf(a: Axis, b: Axis): number {
  return a.origin + b.origin + a.at * a.pitch + b.at * b.pitch;
}

/** Moves a counter to its next address, and tells whether it has started again. */
function countOn(axis: Axis): boolean {
  const wraps = axis.at === axis.last;
  axis.at = wraps ? axis.first : axis.at + axis.step;
  return wraps;
}

function narrowed(red: number, green: number, blue: number): number {
  return red >> 3 << 11 | green >> 2 << 5 | blue >> 3;
}

function leavesMemory({ first, last, length }: Axis): boolean {
  return first >= length || last >= length;
}

/** The RGB565 pixel of its two bytes, or of the three bytes of an 18-bit pixel. */
function pixelOf([first = 0, second = 0, third]: number[], isLowFirst: boolean): number {
  if (third !== undefined) return narrowed(first, second, third);
  return isLowFirst ? second << 8 | first : first << 8 | second;
}

/** An RGB565 pixel with each of its three colours full or off, as its top bit says. */
function saturated(pixel: number): number {
  return (pixel & 0x8000 ? 0xF800 : 0) | (pixel & 0x0400 ? 0x07E0 : 0) |
    (pixel & 0x0010 ? 0x001F : 0);
}
