/** What differs between character, colour and monochrome drivers. */
import type { Operation, Sequence } from "./sequence.ts";

/** Code points `first` to `last` map to `code` and onwards. Tables are sorted by `first`. */
export interface CodeRange {
  first: number;
  last: number;
  code: number;
}

/** Takes `level`, from 0 to `max`. */
export interface Contrast {
  max: number;
  operation: Operation;
}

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

/** Unicode to ROM codes. */
export interface Charset {
  /** ASCII `first` to `last` map to themselves, but for `holes`. */
  direct: { first: number; last: number; holes: number[] };
  /** Every other character that the module can show, declared glyphs included. */
  ranges: CodeRange[];
  fallback: number;
}

/** A character display. */
export interface CharacterPlan {
  kind: "character";
  columns: number;
  rows: number;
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
  glyphSlots: number;
  glyphRows: number;
  /** Declared glyphs, which `init` loads. */
  glyphs: { name: string; slot: number }[];
  /** From any state to a blank screen, with no shift and the counter at `rowAddresses[0]`. */
  init: Sequence;
  /** Only without `shadow`: as `init`, but it leaves the text in place. */
  resync?: Sequence;
  contrast?: Contrast;
}

/** A bitmap font, cut down to the characters that the spec asks for. */
export interface Font {
  /** Name and licence, for the generated comment. */
  credit: string;
  height: number;
  /** Bytes in a row of every glyph. */
  stride: number;
  /** `width` is also the advance. `bitmap` has `height` rows, leftmost pixel in the top bit. */
  glyphs: { label: string; width: number; bitmap: number[] }[];
  /** Code point to index in `glyphs`. */
  ranges: CodeRange[];
  fallback: number;
}

/**
 * How one rotation maps a point (x, y) of the picture to the controller's addresses. With
 * (u, v) = swap ? (y, x) : (x, y), the column is `columnOrigin + columnStep * u`, and the row is
 * `rowOrigin + rowStep * v`. Rotation n turns the picture n quarter turns clockwise.
 */
export interface Rotation {
  /** The argument of `orient`. */
  mode: number;
  swap: boolean;
  columnOrigin: number;
  columnStep: 1 | -1;
  rowOrigin: number;
  rowStep: 1 | -1;
}

/** Both sequences are relative to the glass: `off` gives true colours. */
export interface Inversion {
  on: Sequence;
  off: Sequence;
}

/** A colour display with its own frame memory, in RGB565. */
export interface ColorPlan {
  kind: "color";
  width: number;
  height: number;
  font: Font;
  rotations: [Rotation, Rotation, Rotation, Rotation];
  /** Takes `mode`. */
  orient: Operation;
  /** Each takes `start` and `end`, inclusive. */
  columns: Operation;
  rows: Operation;
  /** Takes `column` and `row` of the first pixel, where a window does not imply them. */
  origin?: Operation;
  /** The instruction that pixels follow. */
  writeMemory: number;
  /** ORed into `mode` in rotation 0, for windows whose columns start and end on `alignment`. */
  fastWrite?: { modeBits: number; alignment: number };
  /** Takes `line`, from 0 to `lines - 1`, plus `base`. The picture of rotation 0 moves up. */
  scroll?: { lines: number; base: number; operation: Operation };
  /** From any state to a dark display, ending in `writeMemory`. `clearCount` black pixels follow. */
  init: Sequence;
  clearCount: number;
  /** The rest of init. It leaves the display on. */
  light: Sequence;
  /** What the window registers hold after `light`. */
  afterInit: { mode: number; columns: [number, number]; rows: [number, number] };
  displayOn: Sequence;
  displayOff: Sequence;
  inversion?: Inversion;
  /** `enter` starts with the display off, and `leave` ends with it off. The picture survives. */
  sleep?: { enter: Sequence; leave: Sequence };
  /** As `sleep`, but the picture is lost: `leave` ends as `init` does. */
  standby?: { enter: Sequence; leave: Sequence };
  /** Starts with the display off. Only `init` may follow. */
  powerOff?: Sequence;
}

/** A monochrome display in pages: a byte is 8 pixels of a column, bit 0 on top. */
export interface MonochromePlan {
  kind: "monochrome";
  width: number;
  height: number;
  pages: number;
  font: Font;
  /** The memory column of the glass's left edge. */
  columnOffset: number;
  /** Takes `column`, a memory column. */
  column: Operation;
  /** For each page of the glass, from the top, the whole instruction that selects it. */
  pageAddresses: number[];
  /** After a whole page of the glass, the column counter is back at the glass's left edge. */
  columnWraps: boolean;
  /** Most unchanged bytes that are cheaper to resend than to skip with a new column and page. */
  maxGap: number;
  /** From any state to a dark display. The frame is sent next, and then `light`. */
  init: Sequence;
  light: Sequence;
  displayOn: Sequence;
  displayOff: Sequence;
  inversion?: Inversion;
  contrast?: Contrast;
}

/** Any family. */
export type FamilyPlan = CharacterPlan | ColorPlan | MonochromePlan;
