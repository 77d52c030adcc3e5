import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import { addressesAlong } from "../state/mounting.ts";
import {
  type ChipParts,
  type Distortion,
  fillNoise,
  type Machine,
  type Picture,
  undriven,
  wrap,
} from "./machine.ts";

const PAGE_ROWS = 8;
/** Marks a byte that the host has not written. */
const NOISE_BIT = 8;

/** A monochrome controller: pages of bytes, each 8 pixels of a column with bit 0 on top. */
export class MonochromeMachine implements Machine {
  readonly takes = "pixels";
  readonly counters: NumberRole[] = ["column", "row"];
  readonly #parts: ChipParts;
  readonly #pages: number;
  readonly #memory: Uint16Array;

  constructor(parts: ChipParts) {
    this.#parts = parts;
    this.#pages = Math.ceil(parts.mounting.memory.height / PAGE_ROWS);
    this.#memory = new Uint16Array(parts.mounting.memory.width * this.#pages);
  }

  execute(action: InstructionFacts["does"]): void {
    const { fields } = this.#parts;
    if (action === "column_window") fields.setNumber("column", fields.number("column_start") ?? 0);
    if (action === "row_window") fields.setNumber("row", fields.number("row_start") ?? 0);
  }

  store(units: ArrayLike<number>, from: number, to: number): void {
    const { facts, fields, monitor, mounting: { memory: { width } } } = this.#parts;
    const column = this.#counter("column", width);
    const page = this.#counter("row", this.#pages);
    const vertical = fields.is("vertical");
    const paged = !vertical && !fields.is("horizontal");
    const [inner, outer] = vertical ? [page, column] : [column, page];
    const mirrored = fields.is("mirror_x");
    const afterLastColumn = facts.memory.column_end === "wrap" ? column.first : column.last;
    let fault: string | false = false;
    for (let index = from; index < to; index++) {
      if (column.at >= width || page.at >= this.#pages) {
        fault ||= `a write to column ${column.at} of page ${page.at}`;
      } else {
        const place = mirrored ? width - 1 - column.at : column.at;
        this.#memory[page.at * width + place] = units[index]!;
      }
      if (paged) column.at = column.at === column.last ? afterLastColumn : column.at + 1;
      else if (inner.at !== inner.last) inner.at++;
      else {
        inner.at = inner.first;
        outer.at = outer.at === outer.last ? outer.first : outer.at + 1;
      }
    }
    fields.setNumber("column", column.at);
    fields.setNumber("row", page.at);
    const expected = `an address within ${width} columns and ${this.#pages} pages`;
    const { source } = facts.memory;
    monitor.check({ rule: "address-range", expected, source }, fault, monitor.eventCount - 1);
  }

  scramble(seed: number): void {
    fillNoise(this.#memory, seed, 0xFF, 1 << NOISE_BIT);
  }

  noiseShown(): number {
    return this.#scan(() => NOISE_BIT, 0).reduce((sum, noise) => sum + noise, 0);
  }

  picture(canvas?: Uint16Array): Picture {
    const { fields, mounting: { inverted } } = this.#parts;
    const inversion = Number(fields.is("inverted") !== inverted);
    const pixels = this.#scan((row) => row % PAGE_ROWS, inversion, canvas);
    return { kind: "monochrome", pixels, problems: undriven(this.#rowsShown()) };
  }

  driveGlass(): void {
    const { facts, fields, mounting: { height, row_offset, first_common, mirror_y, memory } } =
      this.#parts;
    const shift = mirror_y
      ? first_common
      : wrap(-first_common, memory.height - memory.height % PAGE_ROWS);
    fields.setNumber("last_line", height - 1);
    fields.setNumber("line_offset", shift);
    fields.setNumber("scroll", facts.roles.last_line === undefined ? shift : row_offset);
  }

  distortions(): Distortion[] {
    const { fields, mounting: { row_offset: first } } = this.#parts;
    const rows = this.#rowsShown();
    const shifted = `the top of the glass shows memory row ${
      rows[0]
    }, and the picture starts on row ${first}`;
    const [effect = rows[0] !== first && shifted] = undriven(rows);
    if (effect === false) return [];
    return [{
      symbols: fields.symbolsOf("last_line", "line_offset", "scroll"),
      effect,
      key: "first_common",
    }];
  }

  #counter(name: "column" | "row", length: number): { at: number; first: number; last: number } {
    const { fields } = this.#parts;
    return {
      at: fields.number(name) ?? 0,
      first: fields.number(`${name}_start`) ?? 0,
      last: fields.number(`${name}_end`) ?? length - 1,
    };
  }

  /** For each row of the glass, the memory row that it shows, unless its line is not driven. */
  #rowsShown(): (number | undefined)[] {
    const { facts, fields, mounting } = this.#parts;
    const { height, memory } = mounting;
    // A last page that is not whole holds icons, and does not scroll.
    const period = memory.height - memory.height % PAGE_ROWS;
    // Where pins fix the lines that are driven, only the board can say which rows the glass shows.
    const isStrapped = facts.roles.last_line === undefined;
    const driven = (fields.number("last_line") ?? height - 1) + 1;
    const start = (fields.number("scroll") ?? 0) + (isStrapped ? mounting.row_offset : 0);
    return addressesAlong(height, 0, height, mounting.mirror_y).map((line) => {
      const common = mounting.first_common + line;
      const scanned = fields.is("flip_y") ? driven - 1 - common : common;
      const row = wrap(scanned + (fields.number("line_offset") ?? 0), period);
      return isStrapped || row < driven ? (row + start) % period : undefined;
    });
  }

  /** Gives each pixel of the glass one bit of its byte, which `bitOf` chooses by its memory row. */
  #scan(bitOf: (row: number) => number, inversion: number, canvas?: Uint16Array): Uint16Array {
    const { fields, mounting } = this.#parts;
    const { width, height, memory } = mounting;
    const reverseX = fields.is("flip_x") !== mounting.mirror_x;
    const columns = addressesAlong(width, mounting.column_offset, memory.width, reverseX);
    const pixels = canvas?.fill(0) ?? new Uint16Array(width * height);
    const bytes = this.#memory;
    this.#rowsShown().forEach((row, y) => {
      if (row === undefined) return;
      const start = Math.floor(row / PAGE_ROWS) * memory.width;
      const bit = bitOf(row);
      for (let x = 0; x < width; x++) {
        pixels[y * width + x] = bytes[start + columns[x]!]! >> bit & 1 ^ inversion;
      }
    });
    return pixels;
  }
}
