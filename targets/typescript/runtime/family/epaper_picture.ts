import type { Box } from "./canvas.ts";

declare const HEIGHT: number, ROW_BYTES: number;

/** The frame buffer. */
export class Picture {
  /** Row after row. A byte is 8 pixels, bit 7 on the left, and 1 is white. */
  readonly bytes: Uint8Array = new Uint8Array(HEIGHT * ROW_BYTES).fill(0xFF);

  fill([left, top, right, bottom]: Box, isBlack: boolean): void {
    for (let column = left >> 3; column <= right >> 3; column++) {
      let mask = 0xFF;
      if (column === left >> 3) mask &= 0xFF >> (left & 7);
      if (column === right >> 3) mask &= 0xFF << (7 - (right & 7));
      for (let row = top; row <= bottom; row++) {
        const at = row * ROW_BYTES + column;
        const byte = this.bytes[at]!;
        this.bytes[at] = isBlack ? byte & ~mask : byte | mask;
      }
    }
  }
}
