import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import { addressesAlong } from "../state/mounting.ts";
import { type ChipParts, fillNoise, type Machine, type Picture } from "./machine.ts";

const PAGE_ROWS = 8;
/** Marks a byte that the host has not written. */
const NOISE = 0x100;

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
    fillNoise(this.#memory, seed, 0xFF, NOISE);
  }

  noiseShown(): number {
    return this.#scan((byte) => Number(byte >= NOISE)).reduce((sum, noise) => sum + noise, 0);
  }

  picture(): Picture {
    const { fields, mounting: { height, inverted } } = this.#parts;
    const inversion = Number(fields.is("inverted") !== inverted);
    const pixels = this.#scan((byte, bit) => byte >> bit & 1 ^ inversion);
    const driven = this.#linesDriven();
    const problems = driven === height ? [] : [`${driven} lines are driven, not ${height}`];
    return { kind: "monochrome", pixels, problems };
  }

  #counter(name: "column" | "row", length: number): { at: number; first: number; last: number } {
    const { fields } = this.#parts;
    return {
      at: fields.number(name) ?? 0,
      first: fields.number(`${name}_start`) ?? 0,
      last: fields.number(`${name}_end`) ?? length - 1,
    };
  }

  #linesDriven(): number {
    const { fields, mounting } = this.#parts;
    return (fields.number("last_line") ?? mounting.height - 1) + 1;
  }

  /** Gives each pixel of the glass the value that `read` makes of its byte and bit. */
  #scan(read: (byte: number, bit: number) => number): Uint16Array {
    const { fields, mounting } = this.#parts;
    const { width, height, memory } = mounting;
    const reverseX = fields.is("flip_x") !== mounting.mirror_x;
    const columns = addressesAlong(width, mounting.column_offset, memory.width, reverseX);
    const driven = this.#linesDriven();
    // A last page that is not whole holds icons, and does not scroll.
    const period = memory.height - memory.height % PAGE_ROWS;
    const firstRow = mounting.row_offset + (fields.number("scroll") ?? 0) +
      (fields.number("line_offset") ?? 0);
    const pixels = new Uint16Array(width * height);
    addressesAlong(height, 0, height, mounting.mirror_y).forEach((common, y) => {
      if (common >= driven) return;
      const row = (firstRow + (fields.is("flip_y") ? driven - 1 - common : common)) % period;
      const start = Math.floor(row / PAGE_ROWS) * memory.width;
      for (let x = 0; x < width; x++) {
        pixels[y * width + x] = read(this.#memory[start + columns[x]!]!, row % PAGE_ROWS);
      }
    });
    return pixels;
  }
}
