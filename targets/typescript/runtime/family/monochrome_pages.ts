import type { Bus } from "../common/any_bus.ts";
import type { Box } from "./canvas.ts";
import type { Patch } from "./shapes.ts";

declare const WIDTH: number, HEIGHT: number, PAGE_ADDRESSES: number[];
declare const COLUMN_OFFSET: number, RUN_BYTES: number;
declare function applyColumn(bus: Bus, column: number): void;

/** The controller's memory. A byte is 8 pixels of a column, bit 0 on top. */
export class Pages {
  /** The column that the controller would write next. */
  #counter: number | undefined;
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  forget(): void {
    this.#counter = undefined;
  }

  clear(): void {
    this.forget();
    this.send([0, 0, WIDTH - 1, HEIGHT - 1], 0);
  }

  /** Sends the bytes that a box touches. Their other pixels are cleared. */
  send([left, top, right, bottom]: Box, ink: Patch["ink"]): void {
    for (let page = top >> 3; page <= bottom >> 3; page++) {
      const bytes = new Uint8Array(right - left + 1);
      const end = Math.min(8 * page + 7, bottom);
      for (let y = Math.max(8 * page, top); y <= end; y++) {
        for (let x = left; x <= right; x++) {
          const color = typeof ink === "number" ? ink : ink(x, y);
          if (color !== 0) bytes[x - left]! |= 1 << y % 8;
        }
      }
      if (this.#counter !== left) applyColumn(this.#bus, COLUMN_OFFSET + left);
      for (let at = 0; at < bytes.length; at += RUN_BYTES) {
        const run = bytes.subarray(at, at + RUN_BYTES);
        this.#bus.sendRun(PAGE_ADDRESSES[page]!, run);
      }
      this.#counter = right + 1;
    }
  }
}
