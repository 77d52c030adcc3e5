import type { Bus } from "../common/any_bus.ts";
import { clip } from "./canvas.ts";
import { FULL_INK } from "./labels.ts";
import type { Patch } from "./shapes.ts";
import { turn } from "./turn.ts";

declare const HEIGHT: number, ROW_BYTES: number, WHITE: number, WRITE_MEMORY: number;
declare const FIRST_COLUMN: number, FIRST_ROW: number, COLUMN_BYTES: number, MAX_GAP: number;
declare function applyColumns(bus: Bus, start: number, end: number): void;
declare function applyRows(bus: Bus, start: number, end: number): void;

/** The level of some ink on a background. A colour above WHITE is white. */
export function mix(color: number, background: number, ink: number): number {
  const [from, to] = [Math.min(background, WHITE), Math.min(color, WHITE)];
  return Math.round(from + (to - from) * ink / FULL_INK);
}

/** The frame buffer, and what of it the controller has yet to get. */
export class GreyFrame {
  /** Row after row. A byte is 2 pixels, the left one in its top bits. */
  readonly #bytes = new Uint8Array(HEIGHT * ROW_BYTES);
  /** For each row that has changed, its bytes to send, without `end`. */
  #changed: ([first: number, end: number] | undefined)[] = [];
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  paint({ rect, ink, cover = FULL_INK }: Patch, rotation: number): void {
    const box = clip(rect, rotation);
    if (!box) return;
    const [left, top, right, bottom] = box;
    if (typeof ink === "number") {
      const [x0, y0, x1, y1] = turn(box, rotation);
      for (let y = y0; y <= y1; y++) {
        for (let x = x0; x <= x1; x++) this.#lay(x, y, ink, cover);
      }
      return;
    }
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const [column, row] = turn([x, y, x, y], rotation);
        this.#lay(column, row, ink(x, y), cover);
      }
    }
  }

  /** Notes that the glass may show anything. */
  markAll(): void {
    this.#changed = Array.from({ length: HEIGHT }, () => [0, ROW_BYTES]);
  }

  /** Rows that follow one another share a window, while that beats a new one. */
  sendChanges(): void {
    const bus = this.#bus;
    let [left, right, nextRow] = [0, 0, HEIGHT];
    for (const [row, span] of this.#changed.entries()) {
      if (!span) continue;
      const [first, end] = span;
      const spare = first - left + right - end;
      const isNew = first < left || end > right || spare > MAX_GAP;
      if (isNew) {
        [left, right] = span;
        const start = FIRST_COLUMN + left / COLUMN_BYTES;
        applyColumns(bus, start, FIRST_COLUMN + right / COLUMN_BYTES - 1);
      }
      if (isNew || row !== nextRow) {
        applyRows(bus, FIRST_ROW + row, FIRST_ROW + HEIGHT - 1);
        // #if WITH_WRITE_COMMAND
        bus.command(WRITE_MEMORY);
        // #endif
      }
      const bytes = this.#bytes.subarray(row * ROW_BYTES);
      bus.sendUnits(true, bytes.subarray(left, right));
      nextRow = row + 1;
    }
    this.#changed = [];
  }

  /** Lays a colour over a pixel of the glass. */
  #lay(x: number, y: number, color: number, cover: number): void {
    const [at, shift] = [y * ROW_BYTES + (x >> 1), x & 1 ? 0 : 4];
    const before = this.#bytes[at]! >> shift & 0x0F;
    const change = before ^ mix(color, before, cover);
    if (change === 0) return;
    this.#bytes[at]! ^= change << shift;
    const first = (x >> 1) - (x >> 1) % COLUMN_BYTES;
    const span = this.#changed[y] ??= [first, 0];
    span[0] = Math.min(span[0], first);
    span[1] = Math.max(span[1], first + COLUMN_BYTES);
  }
}
