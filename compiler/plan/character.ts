import type { CodeRange, Contrast } from "./features.ts";
import type { Sequence } from "./sequence.ts";

/** Whole instructions (`clear`, `home`, shifts), or a base code and the bits that are ORed in. */
export interface CharacterInstructions {
  clear: number;
  home: number;
  /** Codes below this take `longWaitUs`. */
  firstShort: number;
  entryMode: number;
  entryIncrement: number;
  entryShift: number;
  displayControl: number;
  displayOn: number;
  cursorOn: number;
  blinkOn: number;
  shiftLeft: number;
  shiftRight: number;
  glyphAddress: number;
}

/** In a `Charset`, this code and those after it stand for its `letters`. */
export const FIRST_LETTER = 0x100;

/** A character that the driver loads into a free slot when it is printed. */
export interface Letter {
  point: number;
  label: string;
  rows: number[];
  /** The code that shows when no slot is free. */
  base: number;
}

/** Unicode to ROM codes. */
export interface Charset {
  /** ASCII `first` to `last` map to themselves, but for `holes`. */
  direct: { first: number; last: number; holes: number[] };
  /** Every other character that the module can show, declared glyphs included. */
  ranges: CodeRange[];
  fallback: number;
  letters: Letter[];
  /** Where the dots of the letters come from, for the generated comment. */
  credit: string;
}

/** How custom glyphs lie in the controller's memory. */
export interface GlyphLayout {
  glyphSlots: number;
  glyphRows: number;
  /** From one slot's address to the next. */
  glyphStride: number;
  /** From one slot's character code to the next. */
  glyphCodeStep: number;
}

/** A character display. */
export interface CharacterPlan extends GlyphLayout {
  kind: "character";
  columns: number;
  rows: number;
  /** Whether text goes on in the next row. */
  wraps: boolean;
  /** The cells of a row that text fills. Without wrapping, those beyond the glass count too. */
  rowCells: number;
  shadow: boolean;
  /** Absent when `print` sends bytes as they are. */
  charset?: Charset;
  instructions: CharacterInstructions;
  /** The extra wait after clear and home; 0 where the busy flag is polled. */
  longWaitUs: number;
  /** For each row, the whole instruction that addresses its first cell. */
  rowAddresses: number[];
  /** On split glass, cells from `column` on lie `jump` addresses further. */
  split?: { column: number; jump: number };
  /** On glass with more rows than the controller has lines, the first that continues a line. */
  foldRow?: number;
  /** On glass with two controllers, the first row of the second. */
  secondChipRow?: number;
  /** Where the address counter jumps after a row's last cell, as whole address instructions. */
  counterJumps: { from: number; to: number }[];
  /** After this many shifts the picture is back where it was. */
  shiftPeriod: number;
  /** Most unchanged cells that are cheaper to resend than to skip with a new address. */
  maxGap: number;
  /** The code of a blank cell. */
  blank: number;
  /** The whole instructions in force after `init`. */
  initial: { entryMode: number; displayControl: number };
  /** Declared glyphs, which `init` loads. */
  glyphs: { name: string; slot: number; code: number }[];
  /** From any state to a blank screen, with no shift and the counter at `rowAddresses[0]`. */
  init: Sequence;
  /** As `init`, but with the software recovery in place of the reset pulse. */
  softInit?: Sequence;
  /** Brings a running controller into step, and to the settings in `initial`. The text stays. */
  resume: Sequence;
  /** Only without `shadow`: as `init`, but it leaves the text in place. */
  resync?: Sequence;
  contrast?: Contrast;
}
