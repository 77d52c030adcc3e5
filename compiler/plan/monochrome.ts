import type { Assets } from "./assets.ts";
import type { BufferedControl } from "./buffered.ts";
import type { PackedAssets } from "./packed.ts";
import type { Operation } from "./sequence.ts";

/** A monochrome display in pages: a byte is 8 pixels of a column, bit 0 on top. */
export interface MonochromePlan extends BufferedControl {
  kind: "monochrome";
  width: number;
  height: number;
  pages: number;
  assets: Assets;
  packed: PackedAssets;
  /** The memory column of the glass's left edge. */
  columnOffset: number;
  /** Takes `column`, a memory column. Absent where there are `wordRows`. */
  column?: Operation;
  /**
   * Present where the memory is rows of 16-bit words, with the left pixel in the top bit. The frame
   * stays in pages, and is turned as it goes out. `address` takes `row` and `word`. The pages from
   * `foldPage` on, if there are any, start again at row 0, to the right of the others.
   */
  wordRows?: { address: Operation; words: number; foldPage?: number };
  /** For each page of the glass, from the top, the whole instruction that selects it. */
  pageAddresses: number[];
  /** After a whole page of the glass, the column counter is back at the glass's left edge. */
  columnWraps: boolean;
  /** Most unchanged bytes that are cheaper to resend than to skip with a new column and page. */
  maxGap: number;
  /** Present where there is no frame buffer. A page then goes out in runs of at most so many bytes. */
  unbuffered?: { runBytes: number };
}
