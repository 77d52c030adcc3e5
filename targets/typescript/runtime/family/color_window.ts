import type { Bus } from "../common/any_bus.ts";
import type { Box } from "./canvas.ts";
import type { Patch } from "./shapes.ts";

declare const WIDTH: number, HEIGHT: number, TRANSPOSE: number, WRITE_MEMORY: number;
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
// #if WITH_THREE_BYTES

/** Five bits as the upper six of a byte. The top one repeats, to keep white. */
function widen(level: number): number {
  return (level << 3) | ((level >> 2) & 0x04);
}
// #endif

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
  /** It sets the order in which pixels fill the window. */
  #mode = NOT_KNOWN;
  #isByColumns = false;
  // #if WITH_FAST_WRITE
  #isFast = false;
  // #endif
  readonly #columns: Span = [INITIAL_COLUMN_START, INITIAL_COLUMN_END];
  readonly #rows: Span = [INITIAL_ROW_START, INITIAL_ROW_END];
  readonly #bus: Bus;
  // #if WITH_TURNED_PIXELS
  /** Outside rotation 0: how the open window is filled, line by line. */
  #lines:
    | { isRow: boolean; at: number; step: number; isBackwards: boolean }
    | undefined;
  // #endif

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  forget(): void {
    this.#mode = this.#columns[0] = this.#rows[0] = NOT_KNOWN;
  }

  forgetScan(): void {
    this.#mode = NOT_KNOWN;
  }

  /** Leaves the window to a caller, whose own pixels go by rows. */
  handOver(): void {
    if (this.#isByColumns && this.#mode !== NOT_KNOWN) {
      applyMode(this.#bus, this.#mode ^ TRANSPOSE);
    }
    this.forget();
  }

  /** Sends the part of a patch that `box` holds. */
  paint({ kind, rect, ink }: Patch, box: Box, rotation: number): void {
    const [left, top, right, bottom] = box;
    const [width, height] = [right - left + 1, bottom - top + 1];
    this.open(box, rotation, kind);
    if (typeof ink === "number") {
      this.repeatPixel(ink, width * height);
    } else if (kind === "label") {
      this.#stream(width * height, (at) => {
        return ink(left + Math.floor(at / height), top + at % height);
      });
    } else {
      // Whole rows go out as one.
      const rows = width === rect[2] ? height : 1;
      for (let y = top; y <= bottom; y += rows) {
        this.#stream(width * rows, (at) => {
          return ink(left + at % width, y + Math.floor(at / width));
        });
      }
    }
    // #if WITH_FAST_WRITE
    this.close();
    // #endif
  }

  /** Makes the pixels that follow fill a box: a label's by columns. */
  open(box: Box, rotation: number, kind: Patch["kind"]): void {
    const bus = this.#bus;
    const turn = ROTATIONS[rotation]!;
    let [left, top, right, bottom] = box;
    let mode: number = turn.mode;
    if (kind === "label") {
      mode ^= TRANSPOSE;
      right = (rotation & 1 ? HEIGHT : WIDTH) - 1;
    }
    // #if WITH_MAPPING
    const [columnStep, rowStep] = turn.step;
    if (turn.swap) [left, top, right, bottom] = [top, left, bottom, right];
    [left, right] = [left * columnStep, right * columnStep];
    [top, bottom] = [top * rowStep, bottom * rowStep];
    // #endif
    [left, right] = [turn.origin[0] + left, turn.origin[0] + right];
    [top, bottom] = [turn.origin[1] + top, turn.origin[1] + bottom];
    // #if !WITH_MAPPING
    // For a label, the controller's columns run down the picture.
    if (kind === "label") {
      [left, top, right, bottom] = [top, left, bottom, right];
    }
    // #endif
    // #if WITH_FAST_WRITE
    const edges = [Math.min(left, right), Math.max(left, right) + 1];
    const isAligned = edges.every((edge) => edge % FAST_ALIGNMENT === 0);
    this.#isFast = kind === "area" && rotation === 0 && isAligned;
    if (this.#isFast) mode |= FAST_MODE;
    // #endif
    if (this.#mode !== mode) applyMode(bus, mode);
    this.#mode = mode;
    this.#isByColumns = kind === "label";
    if (updateSpan(this.#columns, left, right)) {
      applyColumns(bus, ...this.#columns);
    }
    if (updateSpan(this.#rows, top, bottom)) applyRows(bus, ...this.#rows);
    // #if WITH_ORIGIN
    applyOrigin(bus, left, top);
    // #endif
    // #if WITH_WRITE_COMMAND
    bus.command(WRITE_MEMORY);
    // #endif
    // #if WITH_TURNED_PIXELS
    const isRow = (kind === "label") === turn.swap;
    this.#lines = rotation === 0 ? undefined : {
      isRow,
      at: isRow ? top : left,
      step: isRow ? rowStep : columnStep,
      isBackwards: (isRow ? columnStep : rowStep) < 0,
    };
    // The counter will stop inside a label's window, until new spans move it.
    if (kind === "label" && rotation === 0) {
      this.#columns[0] = this.#rows[0] = NOT_KNOWN;
    }
    // #endif
    // #if WITH_FAST_WRITE
    if (this.#isFast) bus.plan(() => bus.port.setFastWrite(true));
    // #endif
  }

  close(): void {
    if (!this.#isFast) return;
    this.#bus.planAlways(() => this.#bus.port.setFastWrite(false));
  }

  sendPixels(pixels: Uint16Array): void {
    // #if WITH_TURNED_PIXELS
    if (this.#lines) return this.#sendLines(pixels);
    // #endif
    // #if WITH_WORDS
    this.#bus.sendUnits(true, pixels);
    // #else
    const most = this.#transferPixels;
    for (let at = 0; at < pixels.length; at += most) {
      this.#transfer(pixels.subarray(at, at + most), 1);
    }
    // #endif
  }

  repeatPixel(color: number, count: number): void {
    // #if WITH_WORDS
    this.#bus.repeatWord(color, count);
    // #else
    // #if WITH_TURNED_PIXELS
    this.#lines = undefined; // one colour has no order
    // #endif
    const most = Math.min(count, this.#transferPixels);
    const pixels = new Uint16Array(most).fill(color);
    this.#transfer(pixels, Math.floor(count / most));
    this.sendPixels(pixels.subarray(0, count % most));
    // #endif
  }

  // #if !WITH_WORDS
  get #transferPixels(): number {
    return Math.max(1, this.#bus.port.bufferPixels ?? BUFFER_PIXELS);
  }

  #transfer(pixels: Uint16Array, times: number): void {
    // #if WITH_THREE_BYTES
    // On this bus, red, green and blue each take the upper six bits of a byte.
    const wide = new Uint8Array(3 * pixels.length);
    pixels.forEach((pixel, at) => {
      wide[3 * at] = widen(pixel >> 11);
      wide[3 * at + 1] = (pixel >> 3) & 0xFC;
      wide[3 * at + 2] = widen(pixel & 0x1F);
    });
    for (let sent = 0; sent < times; sent++) this.#bus.sendUnits(true, wide);
    // #else
    // The controller wants the high byte of a pixel first.
    const bytes = new Uint8Array(2 * pixels.length);
    const view = new DataView(bytes.buffer);
    pixels.forEach((pixel, at) => view.setUint16(2 * at, pixel));
    for (let sent = 0; sent < times; sent++) this.#bus.sendUnits(true, bytes);
    // #endif
  }

  // #endif
  // #if WITH_TURNED_PIXELS
  /**
   * The controller's mirrors would flip what is on the glass, and its counter
   * only counts up. So each whole line gets a window of its own.
   */
  #sendLines(pixels: Uint16Array): void {
    const lines = this.#lines!;
    const [start, end] = lines.isRow ? this.#columns : this.#rows;
    const length = end - start + 1;
    this.#lines = undefined;
    for (let first = 0; first < pixels.length; first += length) {
      const line = pixels.slice(first, first + length);
      const { at, isRow } = lines;
      if (updateSpan(isRow ? this.#rows : this.#columns, at, at)) {
        (isRow ? applyRows : applyColumns)(this.#bus, at, at);
      }
      lines.at += lines.step;
      // #if WITH_WRITE_COMMAND
      this.#bus.command(WRITE_MEMORY);
      // #endif
      this.sendPixels(lines.isBackwards ? line.reverse() : line);
    }
    this.#lines = lines;
  }

  // #endif
  #stream(count: number, colorAt: (index: number) => number): void {
    const pixels = new Uint16Array(count).map((_, index) => colorAt(index));
    // #if WITH_WORDS
    for (let at = 0; at < count; at += BUFFER_PIXELS) {
      this.sendPixels(pixels.subarray(at, at + BUFFER_PIXELS));
    }
    // #else
    this.sendPixels(pixels);
    // #endif
  }
}
