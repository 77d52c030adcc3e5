import type { Assets } from "./assets.ts";
import type { Inversion } from "./features.ts";
import type { PackedAssets } from "./packed.ts";
import type { Operation, Sequence } from "./sequence.ts";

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

/** A state that saves power. */
export interface PowerMode {
  enter: Sequence;
  leave: Sequence;
  /** From this state to that after `powerOff`. Absent where `enter` has done all of that. */
  powerOff?: Sequence;
}

/** A colour display with its own frame memory, in RGB565. */
export interface ColorPlan {
  kind: "color";
  width: number;
  height: number;
  assets: Assets;
  packed: PackedAssets;
  /** The bits of a pixel on the bus. 18 take the upper six bits of three bytes. */
  pixelBits: 16 | 18;
  /**
   * The chip's counter only counts up, and only a new span moves it back. Outside rotation 0, pixels
   * of several colours then get a window for each line, which may have to be sent backwards.
   */
  turnsPixels: boolean;
  rotations: [Rotation, Rotation, Rotation, Rotation];
  /** XORed into a rotation's `mode`, these make pixels fill a window column by column. */
  transpose: number;
  /** Takes `mode`. */
  orient: Operation;
  /** Each takes `start` and `end`, inclusive. */
  columns: Operation;
  rows: Operation;
  /** Their codes, if neither is 0 and each has just those parameters, as 16 bits, high byte first. */
  spanCodes?: { columns: number; rows: number };
  /** Takes `column` and `row` of the first pixel, where a window does not imply them. */
  origin?: Operation;
  /** The instruction that pixels follow, unless all data is pixels. */
  writeMemory?: number;
  /** ORed into `mode` in rotation 0, for windows whose columns start and end on `alignment`. */
  fastWrite?: { modeBits: number; alignment: number };
  /** Takes `line`, from 0 to `lines - 1`, plus `base`. The picture of rotation 0 moves up. */
  scroll?: { lines: number; base: number; operation: Operation };
  /** From any state to a dark display, ending in `writeMemory`. `clearCount` black pixels follow. */
  init: Sequence;
  clearCount: number;
  /** The rest of init. It leaves the display on. */
  light: Sequence;
  /** As `init`, but with the software recovery in place of the reset pulse. */
  softInit?: Sequence;
  /** In place of `light`, for a display that stays dark. */
  unlit: Sequence;
  /** What the window registers hold after `light`. */
  afterInit: { mode: number; columns: [number, number]; rows: [number, number] };
  displayOn: Sequence;
  displayOff: Sequence;
  inversion?: Inversion;
  /** `enter` starts with the display off, and `leave` ends with it off. The picture survives. */
  sleep?: PowerMode;
  /** As `sleep`, but the picture is lost: `leave` ends as `init` does. */
  standby?: PowerMode;
  /** Starts with the display off. Only `init` may follow. */
  powerOff?: Sequence;
}
