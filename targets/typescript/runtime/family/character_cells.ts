import type { Bus } from "../common/any_bus.ts";

declare const COLUMNS: number, ROWS: number, ROW_ADDRESSES: number[], BLANK: number;
declare const ENTRY_MODE: number, ENTRY_INCREMENT: number, ENTRY_SHIFT: number;
declare const INITIAL_ENTRY_MODE: number, SHIFT_PERIOD: number, MAX_GAP: number;
declare const SPLIT_COLUMN: number, SPLIT_JUMP: number, COUNTER_JUMPS: Record<number, number>;
declare const FIRST_CHIP: number, SECOND_CHIP: number, SECOND_CHIP_ROW: number;
declare const ROW_CELLS: number, FOLD_ROW: number, GLYPH_ADDRESS: number, GLYPH_STRIDE: number;

export const PLAIN_ENTRY = ENTRY_MODE | ENTRY_INCREMENT;

/** The instruction that sets the address counter to a cell. */
export function addressOf(column: number, row: number): number {
  // #if WITH_SPLIT
  if (column >= SPLIT_COLUMN) column += SPLIT_JUMP;
  else if (column < 0) column += SHIFT_PERIOD;
  // #endif
  return ROW_ADDRESSES[row]! + column;
}

/** The cursor and the text, and the cheapest way to get them to the glass. */
export class Cells {
  /** Past a row's end, the column is outside the glass. */
  column = 0;
  row = 0;
  entryMode = INITIAL_ENTRY_MODE;
  /** How far the picture is shifted to the right. */
  shift = 0;
  /** The instruction that would set the address counter to what it holds. */
  counter: number | undefined;
  // #if WITH_SHADOW
  readonly shadow = new Uint8Array(ROWS * ROW_CELLS).fill(BLANK);
  /** False once raw bytes may have changed the glass. */
  trustsShadow = true;
  // #endif
  /** The codes in cells that are not remembered here. */
  readonly heldCodes = new Set<number>();
  // #if WITH_STREAMING
  /** Codes that wait to be sent, for the cursor's row from `#runStart` on. */
  #run: number[] = [];
  #runStart = 0;
  // #endif
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  /** How the cursor moves. */
  get step(): 1 | -1 {
    return this.entryMode & ENTRY_INCREMENT ? 1 : -1;
  }

  get scrolls(): boolean {
    return (this.entryMode & ENTRY_SHIFT) !== 0;
  }

  /** False when the next character would be dropped. */
  get hasRoom(): boolean {
    // #if WITH_WRAP
    if (this.row < ROWS - 1) return true;
    // #endif
    // #if !WITH_TWO_CHIPS
    if (this.scrolls) return true;
    // #endif
    return !this.#isPastRowEnd;
  }

  /** With autoscroll the cursor goes round its line of the memory. */
  get #ringColumn(): number {
    let { column } = this;
    // #if WITH_SPLIT
    if (column < -SHIFT_PERIOD) column += SHIFT_PERIOD;
    if (column >= SPLIT_COLUMN + SHIFT_PERIOD) column -= SHIFT_PERIOD;
    // #elif WITH_FOLD
    const start = this.row < FOLD_ROW ? 0 : -COLUMNS;
    column = start + (column - start + SHIFT_PERIOD) % SHIFT_PERIOD;
    // #else
    column = (column + SHIFT_PERIOD) % SHIFT_PERIOD;
    // #endif
    return column;
  }

  get #firstColumn(): number {
    return this.step > 0 ? 0 : COLUMNS - 1;
  }

  get #isPastRowEnd(): boolean {
    return this.column < 0 || this.column >= ROW_CELLS;
  }

  /** The cell that shows the cursor: the one that would be written next. */
  get cursorCell(): [column: number, row: number] {
    if (!this.#isPastRowEnd) return [this.column, this.row];
    // #if !WITH_TWO_CHIPS
    if (this.scrolls) return [this.#ringColumn, this.row];
    // #endif
    // #if WITH_WRAP
    if (this.row < ROWS - 1) return [this.#firstColumn, this.row + 1];
    // #endif
    return [this.step > 0 ? ROW_CELLS - 1 : 0, this.row];
  }

  noteShift(cells: number): void {
    this.shift = (this.shift + cells + SHIFT_PERIOD) % SHIFT_PERIOD;
  }

  /** Returns false, with the cursor outside the glass, if there is none. */
  startNextRow(): boolean {
    // #if WITH_STREAMING
    this.flush();
    // #endif
    if (this.row === ROWS - 1) {
      // #if !WITH_TWO_CHIPS
      // Autoscroll drops nothing.
      if (this.scrolls) return false;
      // #endif
      this.column = ROW_CELLS;
      return false;
    }
    this.row++;
    this.column = this.#firstColumn;
    return true;
  }

  put(code: number): void {
    const { scrolls } = this;
    // #if !WITH_TWO_CHIPS
    if (this.#isPastRowEnd && scrolls) return this.#runOn(code);
    // #endif
    // #if WITH_WRAP
    if (this.#isPastRowEnd && !this.startNextRow()) return;
    // #else
    if (this.#isPastRowEnd) return;
    // #endif
    // #if WITH_SHADOW
    const cell = this.row * ROW_CELLS + this.column;
    if (this.shadow[cell] !== code || scrolls || !this.trustsShadow) {
      this.shadow[cell] = code;
      this.#send(code);
    }
    // #else
    this.#send(code);
    // #endif
    if (scrolls) this.noteShift(-this.step);
    this.column += this.step;
  }

  /** Sends a glyph's rows. The address counter must count up. */
  sendGlyph(slot: number, rows: Iterable<number>): void {
    const address = GLYPH_ADDRESS + slot * GLYPH_STRIDE;
    // #if WITH_STREAMING
    // #if WITH_TWO_CHIPS
    this.selectBothChips();
    // #endif
    this.#bus.sendRun(address, [...rows]);
    // #else
    this.instruct(address);
    this.#bus.data(...rows);
    // #endif
    this.counter = undefined;
  }

  loadGlyph(slot: number, rows: Iterable<number>): void {
    // The rows follow the entry direction too.
    if (this.step < 0) this.instruct(PLAIN_ENTRY);
    this.sendGlyph(slot, rows);
    if (this.step < 0) this.instruct(this.entryMode);
  }

  /** Sends a new code to every cell that has an old one, without a shift. */
  replace(oldCode: number, code: number): void {
    // #if WITH_STREAMING
    this.flush();
    // #endif
    if (this.scrolls) this.instruct(PLAIN_ENTRY);
    for (const [cell, held] of this.shadow.entries()) {
      if (held !== oldCode) continue;
      this.shadow[cell] = code;
      this.counter = undefined;
      this.seek(cell % ROW_CELLS, Math.floor(cell / ROW_CELLS));
      this.#bus.data(code);
    }
    if (this.scrolls) this.instruct(this.entryMode);
    this.counter = undefined;
  }

  instruct(instruction: number): void {
    // #if WITH_TWO_CHIPS
    this.selectBothChips();
    // #endif
    this.#bus.command(instruction);
  }

  selectBothChips(): void {
    this.#bus.chips = FIRST_CHIP | SECOND_CHIP;
  }

  /** Sends the shadow to a controller that was just cleared. */
  redraw(): void {
    const { column, row, entryMode } = this;
    this.entryMode = PLAIN_ENTRY;
    for (this.row = 0; this.row < ROWS; this.row++) {
      for (this.column = 0; this.column < ROW_CELLS; this.column++) {
        const code = this.shadow[this.row * ROW_CELLS + this.column]!;
        // #if WITH_STREAMING
        this.#send(code);
        // #else
        if (code !== BLANK) this.#send(code);
        // #endif
      }
      // #if WITH_STREAMING
      this.flush();
      // #endif
    }
    Object.assign(this, { column, row, entryMode });
    this.trustsShadow = true;
  }

  /** Sets the address counter to a cell, unless it is there already. */
  seek(column: number, row: number): void {
    // #if WITH_TWO_CHIPS
    this.#selectChip(row);
    // #endif
    const address = addressOf(column, row);
    if (this.counter !== address) this.#bus.command(address);
    this.counter = address;
  }

  // #if WITH_STREAMING
  /** Adds the cell at the cursor to the run, or starts a new run with it. */
  // #else
  /** Sends the cell at the cursor. */
  // #endif
  #send(code: number): void {
    // #if WITH_STREAMING
    const gap = this.column - this.#runStart - this.#run.length;
    if (gap < 0 || gap > MAX_GAP) this.flush();
    // #if WITH_SPLIT
    const startsLeft = this.#runStart < SPLIT_COLUMN;
    if (startsLeft && this.column >= SPLIT_COLUMN) this.flush();
    // #endif
    if (this.#run.length === 0) {
      this.#runStart = this.column;
      // #if WITH_SHADOW
    } else {
      // Resending a short gap beats a new address.
      const cell = this.row * ROW_CELLS + this.column;
      this.#run.push(...this.shadow.subarray(cell - gap, cell));
      // #endif
    }
    this.#run.push(code);
    // #else
    this.seek(this.column, this.row);
    this.#bus.data(code);
    this.#noteWritten(addressOf(this.column, this.row), 1);
    // #endif
  }

  /** Sends a cell beyond the row's own, where autoscroll has led. */
  #runOn(code: number): void {
    const column = this.#ringColumn;
    // #if WITH_STREAMING
    this.flush();
    // #endif
    this.seek(column, this.row);
    this.#bus.data(code);
    // #if WITH_SHADOW
    this.#remember(column, this.row, code);
    // #endif
    this.counter = addressOf(column, this.row) + this.step;
    this.column = column + this.step;
    this.noteShift(-this.step);
  }

  /** Notes a cell of the ring in the shadow, if it is one of a row's. */
  #remember(column: number, row: number, code: number): void {
    // #if WITH_SPLIT
    if (column < SPLIT_COLUMN - SHIFT_PERIOD) column += SHIFT_PERIOD;
    // #elif WITH_FOLD
    if (column < 0) {
      [column, row] = [column + COLUMNS, row - FOLD_ROW];
    } else if (column >= COLUMNS && row + FOLD_ROW < ROWS) {
      [column, row] = [column - COLUMNS, row + FOLD_ROW];
    }
    // #endif
    if (column >= 0 && column < ROW_CELLS) {
      this.shadow[row * ROW_CELLS + column] = code;
      // #if WITH_LETTERS
    } else {
      this.heldCodes.add(code);
      // #endif
    }
  }

  /** Sends the run. */
  flush(): void {
    if (this.#run.length === 0) return;
    // #if WITH_TWO_CHIPS
    this.#selectChip(this.row);
    // #endif
    const address = addressOf(this.#runStart, this.row);
    if (this.counter === address) this.#bus.sendUnits(true, this.#run);
    else this.#bus.sendRun(address, this.#run);
    this.#noteWritten(address, this.#run.length);
    this.#run = [];
  }

  #noteWritten(address: number, count: number): void {
    this.counter = address + count * this.step;
    // #if WITH_COUNTER_JUMPS
    this.counter = COUNTER_JUMPS[this.counter] ?? this.counter;
    // #endif
  }

  #selectChip(row: number): void {
    const chip = row < SECOND_CHIP_ROW ? FIRST_CHIP : SECOND_CHIP;
    if (this.#bus.chips !== chip) this.counter = undefined;
    this.#bus.chips = chip;
  }
}
