import type { Assets } from "./assets.ts";
import type { BufferedControl } from "./buffered.ts";
import type { PackedAssets } from "./packed.ts";
import type { Operation } from "./sequence.ts";

/** A display in 16 greys, row by row: a byte is two pixels, the left one in its top bits. */
export interface GreyPlan extends BufferedControl {
  kind: "grey";
  width: number;
  height: number;
  assets: Assets;
  packed: PackedAssets;
  /** The bytes at one column address, which are always sent together. */
  columnBytes: number;
  /** The addresses of the glass's top left corner. */
  firstColumn: number;
  firstRow: number;
  /** Each takes `start` and `end`, both included, and moves its counter to `start`. */
  columns: Operation;
  rows: Operation;
  /** The instruction that pixels follow, on a chip that has one. */
  writeMemory?: number;
  /** Most unchanged bytes of a row that are cheaper to resend than to skip with a new window. */
  maxGap: number;
}
