import { type ChipParts, fillNoise } from "../machine.ts";

/** Marks a byte that nobody has written since the memory had power. */
export const UNWRITTEN = 0x100;

/** The first and the last address along one axis, in the order of the counter. */
type Span = [first: number, last: number];

/** The two memories of an e-paper chip, in rows of bytes, and their address counter. */
export class Planes {
  new: Uint16Array;
  old: Uint16Array;
  /** Bytes in a row. */
  readonly stride: number;
  readonly #parts: ChipParts;
  #target: "new" | "old" = "new";
  #column = 0;
  #row = 0;

  constructor(parts: ChipParts) {
    const { width, height } = parts.facts.memory;
    this.#parts = parts;
    this.stride = Math.ceil(width / 8);
    this.new = new Uint16Array(this.stride * height).fill(UNWRITTEN | 0xFF);
    this.old = this.new.slice();
  }

  /** The bytes of a row and the lines that the chip drives. */
  get resolution(): { bytes: number; lines: number } {
    const { facts, fields } = this.#parts;
    const lines = fields.number("lines");
    if (lines) return { bytes: fields.number("row_bytes") ?? this.stride, lines };
    const chosen = facts.epaper!.resolutions.find(({ when }) => fields.holds(when));
    if (chosen) return { bytes: chosen.width >> 3, lines: chosen.height };
    const last = fields.number("last_line") ?? facts.memory.height - 1;
    return { bytes: this.stride, lines: last + 1 };
  }

  /** The bytes and the rows that the counter runs through. */
  get window(): { columns: Span; rows: Span } {
    const { fields } = this.#parts;
    const { bytes, lines } = this.resolution;
    if (!fields.is("windowed", true)) return { columns: [0, bytes - 1], rows: [0, lines - 1] };
    return {
      columns: [fields.number("column_start") ?? 0, fields.number("column_end") ?? bytes - 1],
      rows: [fields.number("row_start") ?? 0, fields.number("row_end") ?? lines - 1],
    };
  }

  /** Directs data to one plane. A chip with no counter to set starts at the window's corner. */
  open(target: "new" | "old"): void {
    const { columns, rows } = this.window;
    this.#target = target;
    [this.#column, this.#row] = [columns[0], rows[0]];
  }

  store(units: ArrayLike<number>, from: number, to: number): void {
    const { facts: { memory }, fields, monitor } = this.#parts;
    const { columns, rows } = this.window;
    const plane = this[this.#target];
    const isVertical = fields.is("vertical");
    const columnStep = fields.is("column_decrement") ? -1 : 1;
    const rowStep = fields.is("row_decrement") ? -1 : 1;
    let column = fields.number("column") ?? this.#column;
    let row = fields.number("row") ?? this.#row;
    let outside: string | false = false;
    for (let index = from; index < to; index++) {
      if (column >= 0 && column < this.stride && row >= 0 && row < memory.height) {
        plane[row * this.stride + column] = units[index]!;
      } else outside ||= `byte ${column} of row ${row}`;
      const [endsRow, endsColumn] = [column === columns[1], row === rows[1]];
      if (!isVertical || endsColumn) column = endsRow ? columns[0] : column + columnStep;
      if (isVertical || endsRow) row = endsColumn ? rows[0] : row + rowStep;
    }
    [this.#column, this.#row] = [column, row];
    fields.setNumber("column", column);
    fields.setNumber("row", row);
    const expected = `data within ${memory.height} rows of ${this.stride} bytes`;
    monitor.check({ rule: "address-range", expected, source: memory.source }, outside);
  }

  exchange(): void {
    [this.new, this.old] = [this.old, this.new];
  }

  scramble(seed: number): void {
    fillNoise(this.new, seed, 0xFF, UNWRITTEN);
    fillNoise(this.old, seed + 1, 0xFF, UNWRITTEN);
  }
}
