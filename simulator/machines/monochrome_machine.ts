import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import {
  type ChipParts,
  type Distortion,
  fillNoise,
  type Machine,
  type Picture,
} from "./machine.ts";
import {
  driveCommons,
  monochromeDistortions,
  monochromeScan,
  PAGE_ROWS,
} from "./monochrome_scan.ts";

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
    return this.#scan(() => NOISE_BIT, 0).pixels.reduce((sum, noise) => sum + noise, 0);
  }

  picture(canvas?: Uint16Array): Picture {
    const { fields, mounting: { inverted } } = this.#parts;
    const inversion = Number(fields.is("inverted") !== inverted);
    return this.#scan((row) => row % PAGE_ROWS, inversion, canvas);
  }

  driveGlass(): void {
    driveCommons(this.#parts);
  }

  distortions(): Distortion[] {
    return monochromeDistortions(this.#parts);
  }

  #counter(name: "column" | "row", length: number): { at: number; first: number; last: number } {
    const { fields } = this.#parts;
    return {
      at: fields.number(name) ?? 0,
      first: fields.number(`${name}_start`) ?? 0,
      last: fields.number(`${name}_end`) ?? length - 1,
    };
  }

  /** Gives each pixel of the glass one bit of its byte, which `bitOf` chooses by its memory row. */
  #scan(
    bitOf: (row: number) => number,
    inversion: number,
    canvas?: Uint16Array,
  ): Picture & { pixels: Uint16Array } {
    const { width, height, memory } = this.#parts.mounting;
    const { columns, rows, problems } = monochromeScan(this.#parts);
    const pixels = canvas?.fill(0) ?? new Uint16Array(width * height);
    const bytes = this.#memory;
    rows.forEach((row, y) => {
      if (row === undefined) return;
      const start = Math.floor(row / PAGE_ROWS) * memory.width;
      const bit = bitOf(row);
      for (let x = 0; x < width; x++) {
        const column = columns[x];
        if (column === undefined) continue;
        pixels[y * width + x] = bytes[start + column]! >> bit & 1 ^ inversion;
      }
    });
    return { kind: "monochrome", pixels, problems };
  }
}
