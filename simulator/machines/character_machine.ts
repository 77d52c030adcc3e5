import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import { hex } from "../../dsl/figures.ts";
import type { Cursor } from "../glass.ts";
import { type ChipParts, fillNoise, type Machine, type Picture, wrap } from "./machine.ts";

const SPACE = 0x20;
/** The rows that a glyph shows, and the addresses that it takes, in the 5x8 and the 5x10 font. */
const GLYPHS = { short: { rows: 8, stride: 8 }, tall: { rows: 11, stride: 16 } };
const GLYPH_DOTS = 0x1F;

/** How many lines of DDRAM there are, how long, and how far apart. */
interface Lines {
  count: number;
  length: number;
  stride: number;
}

/** How many lines one chip must drive for its glass. */
export function linesNeeded({ facts, board, mounting }: ChipParts): number {
  const rows = mounting.split ? 2 : mounting.height / board.chips;
  return facts.roles.more_lines === undefined ? Math.min(rows, 2) : rows;
}

/** The HD44780 and its relatives: DDRAM, CGRAM, one address counter and the display shift. */
export class CharacterMachine implements Machine {
  readonly takes = "text";
  readonly counters: NumberRole[] = ["address"];
  address = 0;
  readonly #parts: ChipParts;
  readonly #memories = {
    ddram: new Uint8Array(128).fill(SPACE),
    cgram: new Uint8Array(64),
    icons: new Uint8Array(16),
  };
  #selected = this.#memories.ddram;
  /** How many cells the display has moved to the left. */
  #shift = 0;
  /** The data register holds the addressed byte, as it does until the next write. */
  #prefetched = false;

  constructor(parts: ChipParts) {
    this.#parts = parts;
  }

  execute(action: InstructionFacts["does"]): void {
    const { facts, fields } = this.#parts;
    const { ddram, cgram, icons } = this.#memories;
    if (action === "clear" || (action === "reset" && facts.memory.cleared_by_reset)) {
      ddram.fill(SPACE);
    }
    if (action === "clear" || action === "home" || action === "reset") {
      this.#select(ddram, 0);
      this.#shift = 0;
    } else if (action === "ddram_address") this.#select(ddram, fields.number("address"));
    else if (action === "cgram_address") this.#select(cgram, fields.number("address"));
    else if (action === "icon_address") this.#select(icons, fields.number("address"));
    else if (action === "shift") {
      const direction = fields.is("shift_right") ? 1 : -1;
      if (fields.is("shift_display")) this.#shift -= direction;
      else this.#select(this.#selected, this.#neighbour(direction));
    }
  }

  store(units: ArrayLike<number>, from: number, to: number): void {
    const { facts, fields, monitor } = this.#parts;
    const inDdram = this.#selected === this.#memories.ddram;
    const direction = fields.is("increment") ? 1 : -1;
    for (let index = from; index < to; index++) {
      if (inDdram && this.#cellOf(this.address) === undefined) this.#followAlias();
      const exists = monitor.check(
        { rule: "address-range", expected: "an address in DDRAM", source: facts.memory.source },
        inDdram && this.#cellOf(this.address) === undefined && `a write to ${hex(this.address)}`,
        monitor.eventCount - 1,
      );
      if (exists) this.#selected[this.address] = units[index]!;
      this.address = this.#neighbour(direction);
      if (inDdram && fields.is("autoscroll")) this.#shift += direction;
    }
    this.#prefetched = false;
  }

  /** The byte that a data read gives. */
  peek(): number {
    return this.#selected[this.address]!;
  }

  /** Ends a data read. */
  advance(): void {
    const { facts, fields, monitor } = this.#parts;
    monitor.check(
      { rule: "read-timing", expected: "an address before a data read", source: facts.source },
      !this.#prefetched && "a read straight after a write",
    );
    this.#select(this.#selected, this.#neighbour(fields.is("increment") ? 1 : -1));
  }

  scramble(seed: number): void {
    fillNoise(this.#memories.ddram, seed, 0xFF);
    fillNoise(this.#memories.cgram, seed + 1, 0xFF);
  }

  picture(): Picture {
    const { board, fields, mounting } = this.#parts;
    const { ddram, cgram } = this.#memories;
    const lines = this.#lines();
    const needed = linesNeeded(this.#parts);
    const [underline, blink] = [fields.is("cursor"), fields.is("blink")];
    const cursors: Cursor[] = [];
    const cells = Array.from(
      { length: mounting.height / board.chips },
      (_, row) =>
        Array.from({ length: mounting.width }, (_, column) => {
          const address = this.#addressAt(column, row, lines, needed);
          if (address === this.address && (underline || blink)) {
            cursors.push({ column, row, underline, blink });
          }
          return address === undefined ? SPACE : ddram[address]!;
        }),
    );
    const dots = Array.from(cgram, (row) => row & GLYPH_DOTS);
    const { rows, stride } = GLYPHS[lines.count === 1 && fields.is("tall_font") ? "tall" : "short"];
    const glyphs = Array.from(
      { length: cgram.length / stride },
      (_, slot) => dots.slice(slot * stride, slot * stride + rows),
    );
    const problems = [];
    if (lines.count !== needed) {
      problems.push(`the chip is in ${lines.count}-line mode, but the glass has ${needed}`);
    }
    return { kind: "character", cells, glyphs: [glyphs], cursors, problems };
  }

  /** Moves the counter from between the lines to where real chips write, if that is known. */
  #followAlias(): void {
    const { facts: { memory: { aliases } }, monitor } = this.#parts;
    const alias = aliases.find(({ from, to }) => this.address >= from && this.address <= to);
    if (alias === undefined) return;
    const { source } = alias;
    monitor.check(
      { rule: "address-range", expected: "an address within a line", source, harm: false },
      `a write to ${hex(this.address)}, which real chips take for ${hex(alias.reach)}`,
      monitor.eventCount - 1,
    );
    this.address = alias.reach;
  }

  /** The address that a cell shows, unless its line is not driven. */
  #addressAt(column: number, row: number, lines: Lines, needed: number): number | undefined {
    const { width, split } = this.#parts.mounting;
    // Rows beyond the chip's lines continue the lines above them.
    const line = split ? Math.floor(column / (width / 2)) : row % needed;
    const position = split ? column % (width / 2) : column + Math.floor(row / needed) * width;
    if (line >= lines.count) return undefined;
    return line * lines.stride + wrap(position + this.#shift, lines.length);
  }

  #lines(): Lines {
    const { facts, fields } = this.#parts;
    const cells = facts.memory.width;
    const two = fields.is("two_lines");
    if (fields.is("more_lines")) return { count: two ? 4 : 3, length: cells / 4, stride: 0x20 };
    return two
      ? { count: 2, length: cells / 2, stride: 0x40 }
      : { count: 1, length: cells, stride: 0x80 };
  }

  /** Counts the cells of all lines from 0. An address between the lines has no cell. */
  #cellOf(address: number, { count, length, stride } = this.#lines()): number | undefined {
    const [line, position] = [Math.floor(address / stride), address % stride];
    return line < count && position < length ? line * length + position : undefined;
  }

  #neighbour(direction: number): number {
    const lines = this.#lines();
    const inDdram = this.#selected === this.#memories.ddram;
    const cell = inDdram ? this.#cellOf(this.address, lines) : undefined;
    if (cell === undefined) return wrap(this.address + direction, this.#selected.length);
    const next = wrap(cell + direction, lines.count * lines.length);
    return Math.floor(next / lines.length) * lines.stride + next % lines.length;
  }

  #select(memory: Uint8Array<ArrayBuffer>, address = 0): void {
    this.#selected = memory;
    this.address = address % memory.length;
    this.#prefetched = true;
  }
}
