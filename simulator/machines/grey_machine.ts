import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import {
  type ChipParts,
  type Distortion,
  fillNoise,
  type Machine,
  type Picture,
} from "./machine.ts";
import { driveCommons, monochromeDistortions, monochromeScan } from "./monochrome_scan.ts";

const WHITE = 0x0F;
/** Marks a pixel that the host has not written. */
const NOISE = 0x10;

/** One address counter: it runs from `first` to `last`, and starts again. */
interface Counter {
  at: number;
  first: number;
  last: number;
}

/** A grey controller: four bits a pixel, and several pixels at each column address of a window. */
export class GreyMachine implements Machine {
  readonly takes: Machine["takes"];
  readonly counters: NumberRole[] = [];
  readonly #parts: ChipParts;
  /** A level for each segment of each row. */
  readonly #memory: Uint8Array;
  readonly #columns: number;
  #column = 0;
  #row = 0;
  /** The bytes of a column that is not yet whole, after a leading 1. */
  #word = 1;

  constructor(parts: ChipParts) {
    const { facts, mounting: { memory } } = parts;
    const hasWrite = Object.values(facts.instructions).some(({ does }) => does === "write_memory");
    this.takes = hasWrite ? "pixels after an instruction" : "pixels";
    this.#parts = parts;
    this.#memory = new Uint8Array(memory.width * memory.height);
    this.#columns = Math.floor(memory.width / facts.memory.column_pixels);
  }

  execute(action: InstructionFacts["does"]): void {
    const { fields } = this.#parts;
    this.#word = 1;
    const isReset = action === "reset";
    if (isReset || action === "column_window") this.#column = fields.number("column_start") ?? 0;
    if (isReset || action === "row_window") this.#row = fields.number("row_start") ?? 0;
    if (action === "draw_box") this.#drawBox();
  }

  store(units: ArrayLike<number>, from: number, to: number): void {
    const { facts, fields, mounting: { memory } } = this.#parts;
    const column = this.#counter("column", this.#column, this.#columns);
    const row = this.#counter("row", this.#row, memory.height);
    const [inner, outer] = fields.is("vertical") ? [row, column] : [column, row];
    const whole = 1 << 4 * facts.memory.column_pixels;
    this.#write((put) => {
      for (let index = from; index < to; index++) {
        this.#word = this.#word << 8 | units[index]!;
        if (this.#word < whole) continue;
        put(column.at, row.at, this.#word);
        this.#word = 1;
        if (inner.at !== inner.last) inner.at++;
        else {
          inner.at = inner.first;
          outer.at = outer.at === outer.last ? outer.first : outer.at + 1;
        }
      }
    });
    [this.#column, this.#row] = [column.at, row.at];
  }

  scramble(seed: number): void {
    fillNoise(this.#memory, seed, WHITE, NOISE);
  }

  noiseShown(): number {
    return this.#scan(NOISE, 0).pixels.reduce((sum, noise) => sum + noise, 0) / NOISE;
  }

  picture(canvas?: Uint16Array): Picture {
    const { fields, mounting: { inverted } } = this.#parts;
    return this.#scan(WHITE, fields.is("inverted") === inverted ? 0 : WHITE, canvas);
  }

  /** Most drivers send the left pixel first. */
  driveGlass(): void {
    const { facts, fields, mounting } = this.#parts;
    const isReversed = fields.isReversed("high_nibble_first");
    fields.force(facts.roles.high_nibble_first, mounting.mirror_x === isReversed);
    driveCommons(this.#parts);
  }

  distortions(): Distortion[] {
    return monochromeDistortions(this.#parts);
  }

  #counter(name: "column" | "row", at: number, length: number): Counter {
    const { fields } = this.#parts;
    return {
      at,
      first: fields.number(`${name}_start`) ?? 0,
      last: fields.number(`${name}_end`) ?? length - 1,
    };
  }

  #drawBox(): void {
    const { fields } = this.#parts;
    const [left = 0, top = 0, right = 0, bottom = 0, pattern = 0] =
      (["left", "top", "right", "bottom", "pattern"] as const)
        .map((part) => fields.number(`box_${part}`));
    const isFilled = fields.is("box_filled", true);
    this.#write((put) => {
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) {
          const isEdge = row === top || row === bottom || column === left || column === right;
          if (isFilled || isEdge) put(column, row, pattern << 8 | pattern);
        }
      }
    });
  }

  /** Lets `source` store whole columns as they are now mapped, and checks their addresses. */
  #write(source: (put: (column: number, row: number, word: number) => void) => void): void {
    const { facts, fields, monitor, mounting: { memory: { width, height } } } = this.#parts;
    const { column_pixels: pixels, source: cited } = facts.memory;
    const [isMirrored, isHighFirst] = [fields.is("mirror_x"), fields.is("high_nibble_first")];
    const [levels, columns] = [this.#memory, this.#columns];
    let fault: string | false = false;
    source((column, row, word) => {
      if (column >= columns || row >= height) {
        fault ||= `a write to column ${column} of row ${row}`;
        return;
      }
      const start = row * width + (isMirrored ? columns - 1 - column : column) * pixels;
      for (let nibble = 0; nibble < pixels; nibble++) {
        levels[start + (isHighFirst ? pixels - 1 - nibble : nibble)] = word >> 4 * nibble & WHITE;
      }
    });
    const expected = `an address within ${columns} columns and ${height} rows`;
    const demand = { rule: "address-range", expected, source: cited } as const;
    monitor.check(demand, fault, monitor.eventCount - 1);
  }

  /** Gives each pixel of the glass the bits of `mask` from its place in the memory. */
  #scan(mask: number, inversion: number, canvas?: Uint16Array): Picture & { pixels: Uint16Array } {
    const { width, height, memory } = this.#parts.mounting;
    const { columns, rows, problems } = monochromeScan(this.#parts);
    const pixels = canvas?.fill(0) ?? new Uint16Array(width * height);
    const levels = this.#memory;
    const step = columns[0]! <= columns.at(-1)! ? 1 : -1;
    rows.forEach((row, y) => {
      if (row === undefined) return;
      let from = row * memory.width + columns[0]!;
      for (let at = y * width; at < (y + 1) * width; at++, from += step) {
        pixels[at] = levels[from]! & mask ^ inversion;
      }
    });
    return { kind: "grey", pixels, problems };
  }
}
