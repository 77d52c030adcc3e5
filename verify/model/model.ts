/** What a driver's calls should do to the glass, stated without any address or instruction. */
import type { Call, CallOutcome } from "../calls/script.ts";

/** How a call should end. A value that is `undefined` may be anything. */
export interface Expectation {
  status: CallOutcome["status"];
  values?: (number | undefined)[];
  /** The call must send nothing. */
  silent?: boolean;
  /** The call must send just so many pixels. */
  pixels?: number;
}

/** What character glass should show. Whatever is `undefined` may be anything. */
export interface CharacterLook {
  kind: "character";
  lit: boolean;
  backlight: boolean | undefined;
  /** The red, green and blue that an RGB backlight has while it is on. */
  backlightColor?: number[];
  contrast: number | undefined;
  /** Character codes, by row and column. */
  cells: (number | undefined)[][];
  /** Dot rows, by slot. */
  glyphs: (number[] | undefined)[];
  underline: boolean;
  blink: boolean;
  /** Absent when a shift has taken it off the glass. */
  cursor: { column: number; row: number } | undefined;
}

/** What pixel glass should show, row by row in rotation 0. Later rows may hold anything. */
export interface PixelLook {
  kind: "pixel";
  lit: boolean;
  backlight: boolean | undefined;
  contrast: number | undefined;
  width: number;
  /** A colour, or `UNKNOWN`. They hold until the next call. */
  pixels: Int32Array;
}

/** A display as its user thinks of it. */
export interface Model {
  apply(call: Call): Expectation;
  /** Notes that the call which was just applied failed on the bus. */
  fail(call: Call): void;
  /** Nothing is known from a failure until the driver has had its chance to recover. */
  look(): CharacterLook | PixelLook | undefined;
}

/** A pixel that a failed call may or may not have reached. */
export const UNKNOWN = -1;

/** A call that did its work. */
export const DONE: Expectation = { status: "ok" };

/** A call that had nothing to send. */
export const SILENT: Expectation = { status: "ok", silent: true };

/** A call whose argument is outside its range. */
export const REFUSED: Expectation = { status: "range", silent: true };

/** Whether `value` is one of the `count` integers from 0. */
export function isWithin(value: number, count: number): boolean {
  return value >= 0 && value < count;
}
