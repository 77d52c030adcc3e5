import type { Bus } from "../common/any_bus.ts";
import type { Box } from "./canvas.ts";

declare const INITIAL_MODE: number, WRITE_MEMORY: number;
declare const INITIAL_COLUMN_START: number, INITIAL_COLUMN_END: number;
declare const INITIAL_ROW_START: number, INITIAL_ROW_END: number;
declare const FAST_MODE: number, FAST_ALIGNMENT: number;
declare const ROTATIONS: {
  mode: number;
  swap: boolean;
  origin: [column: number, row: number];
  step: [column: number, row: number];
}[];
declare function applyMode(bus: Bus, mode: number): void;
declare function applyColumns(bus: Bus, start: number, end: number): void;
declare function applyRows(bus: Bus, start: number, end: number): void;
declare function applyOrigin(bus: Bus, column: number, row: number): void;

type Span = [start: number, end: number];

/** A value that no register holds. */
const NOT_KNOWN = -1;
const BUFFER_PIXELS = 128;

/** Remembers a register pair. Returns true if the controller must be told. */
function updateSpan(span: Span, from: number, to: number): boolean {
  const start = Math.min(from, to);
  const end = Math.max(from, to);
  const changed = span[0] !== start || span[1] !== end;
  span[0] = start;
  span[1] = end;
  return changed;
}

/** The part of the controller's memory that pixels go to. */
export class MemoryWindow {
  #mode = INITIAL_MODE;
  readonly #columns: Span = [INITIAL_COLUMN_START, INITIAL_COLUMN_END];
  readonly #rows: Span = [INITIAL_ROW_START, INITIAL_ROW_END];
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  forget(): void {
    this.#mode = this.#columns[0] = this.#rows[0] = NOT_KNOWN;
  }

  /** Makes the pixels that follow fill a box of the picture, row by row. */
  open([left, top, right, bottom]: Box, rotation: number): void {
    const bus = this.#bus;
    const turn = ROTATIONS[rotation]!;
    // #if WITH_MAPPING
    const [columnStep, rowStep] = turn.step;
    if (turn.swap) [left, top, right, bottom] = [top, left, bottom, right];
    [left, right] = [left * columnStep, right * columnStep];
    [top, bottom] = [top * rowStep, bottom * rowStep];
    // #endif
    const [columnOrigin, rowOrigin] = turn.origin;
    const column = columnOrigin + left;
    const row = rowOrigin + top;
    const lastColumn = columnOrigin + right;
    const lastRow = rowOrigin + bottom;
    // #if WITH_FAST_WRITE
    const spare = column % FAST_ALIGNMENT + (lastColumn + 1) % FAST_ALIGNMENT;
    const isFast = rotation === 0 && spare === 0;
    this.#setMode(isFast ? turn.mode | FAST_MODE : turn.mode);
    // #else
    this.#setMode(turn.mode);
    // #endif
    if (updateSpan(this.#columns, column, lastColumn)) {
      applyColumns(bus, ...this.#columns);
    }
    if (updateSpan(this.#rows, row, lastRow)) applyRows(bus, ...this.#rows);
    // #if WITH_ORIGIN
    applyOrigin(bus, column, row);
    // #endif
    bus.command(WRITE_MEMORY);
    // #if WITH_FAST_WRITE
    bus.plan(() => bus.port.setFastWrite(isFast));
    // #endif
  }

  close(): void {
    this.#bus.planAlways(() => this.#bus.port.setFastWrite(false));
  }

  sendPixels(pixels: Uint16Array): void {
    // #if WITH_WORDS
    this.#bus.sendUnits(true, pixels);
    // #else
    // The controller wants the high byte of a pixel first.
    const bytes = new Uint8Array(2 * pixels.length);
    const view = new DataView(bytes.buffer);
    pixels.forEach((pixel, at) => view.setUint16(2 * at, pixel));
    const size = 2 * Math.max(1, this.#bus.port.bufferPixels ?? BUFFER_PIXELS);
    for (let at = 0; at < bytes.length; at += size) {
      this.#bus.sendUnits(true, bytes.subarray(at, at + size));
    }
    // #endif
  }

  repeatPixel(color: number, count: number): void {
    // #if WITH_WORDS
    this.#bus.repeatWord(color, count);
    // #else
    this.sendPixels(new Uint16Array(count).fill(color));
    // #endif
  }

  #setMode(mode: number): void {
    if (this.#mode !== mode) applyMode(this.#bus, mode);
    this.#mode = mode;
  }
}
