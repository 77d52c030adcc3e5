import type { Bus } from "../common/any_bus.ts";
import type { Box } from "./canvas.ts";

declare const WIDTH: number, PAGES: number, PAGE_ADDRESSES: number[];
declare const COLUMN_OFFSET: number, MAX_GAP: number;
declare const ROW_WORDS: number, FOLD_PAGE: number;
declare function applyAddress(bus: Bus, row: number, word: number): void;
declare function applyColumn(bus: Bus, column: number): void;

/** The frame buffer, and what of it the controller has yet to get. */
export class Frame {
  /** Page after page. A byte is 8 pixels of a column, bit 0 on top. */
  readonly #bytes = new Uint8Array(PAGES * WIDTH);
  /** 1 for each byte that has changed. */
  readonly #changed = new Uint8Array(PAGES * WIDTH);
  // #if !WITH_WORD_ROWS
  /** The column that the controller would write next. */
  #counter: number | undefined;
  // #endif
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
  }

  forget(): void {
    this.#counter = undefined;
  }

  fill([left, top, right, bottom]: Box, isSet: boolean): void {
    for (let page = top >> 3; page <= bottom >> 3; page++) {
      let mask = 0xFF;
      if (page === top >> 3) mask &= 0xFF << (top & 7);
      if (page === bottom >> 3) mask &= 0xFF >> (7 - (bottom & 7));
      for (let at = page * WIDTH + left; at <= page * WIDTH + right; at++) {
        const before = this.#bytes[at]!;
        const after = isSet ? before | mask : before & ~mask;
        this.#bytes[at] = after;
        if (after !== before) this.#changed[at] = 1;
      }
    }
  }

  /** Notes that the glass may show anything. */
  markAll(): void {
    this.#changed.fill(1);
  }

  sendAll(): void {
    // #if WITH_WORD_ROWS
    this.markAll();
    this.sendWords();
    // #else
    this.#counter = undefined;
    this.#changed.fill(0);
    for (let page = 0; page < PAGES; page++) this.#sendSpan(page, 0, WIDTH);
    // #endif
  }

  /** An unchanged word costs as much as a new address, so none is resent. */
  sendWords(): void {
    for (let page = 0; page < PAGES; page++) {
      let first = 0;
      for (let word = 0; word <= ROW_WORDS; word++) {
        const at = page * WIDTH + 16 * word;
        const changed = this.#changed.subarray(at, at + 16).includes(1);
        if (changed && word < ROW_WORDS) continue;
        if (first < word) this.#sendRows(page, first, word);
        first = word + 1;
      }
    }
    this.#changed.fill(0);
  }

  /** Sends a page's rows, from one word up to another, left pixel first. */
  #sendRows(page: number, first: number, end: number): void {
    for (let bit = 0; bit < 8; bit++) {
      // #if WITH_FOLD
      const word = first + (page < FOLD_PAGE ? 0 : ROW_WORDS);
      applyAddress(this.#bus, 8 * (page % FOLD_PAGE) + bit, word);
      // #else
      applyAddress(this.#bus, 8 * page + bit, first);
      // #endif
      const bytes = this.#bytes.subarray(page * WIDTH);
      for (let x = 16 * first; x < 16 * end; x += 8) {
        const dots = bytes.subarray(x, x + 8)
          .reduce((row, byte) => (row << 1) | ((byte >> bit) & 1), 0);
        this.#bus.sendUnit(true, dots);
      }
    }
  }

  /** A short unchanged gap is resent, as that beats a new address. */
  sendChanges(): void {
    for (let page = 0; page < PAGES; page++) {
      const changed = this.#changed.subarray(page * WIDTH, (page + 1) * WIDTH);
      let start = changed.indexOf(1);
      while (start >= 0) {
        let end = start;
        let next = start;
        while (next >= 0 && next - end <= MAX_GAP) {
          end = next + 1;
          next = changed.indexOf(1, end);
        }
        this.#sendSpan(page, start, end);
        start = next;
      }
    }
    this.#changed.fill(0);
  }

  /** Sends the columns of a page from `start` up to, but without, `end`. */
  #sendSpan(page: number, start: number, end: number): void {
    if (this.#counter !== start) applyColumn(this.#bus, COLUMN_OFFSET + start);
    const bytes = this.#bytes.subarray(page * WIDTH).subarray(start, end);
    this.#bus.sendRun(PAGE_ADDRESSES[page]!, bytes);
    // #if WITH_COLUMN_WRAP
    this.#counter = end - start === WIDTH ? 0 : end;
    // #else
    this.#counter = end;
    // #endif
  }
}
