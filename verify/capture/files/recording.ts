/** What the readers of all formats have in common. */
import { CaptureError } from "../capture_error.ts";

/** A file that is read in pieces, from a disk or from a browser's `Blob`. */
export interface CaptureFile {
  /** Absent for a pipe, which is read from start to end. */
  size?: number;
  /** Gives fewer bytes than `length` only at the end. The reader may keep them. */
  read(offset: number, length: number): Uint8Array;
}

/** One wire. Channels with the same `code` are bits of one value, counted from its last digit. */
export interface Channel {
  name: string;
  code: string;
  bit: number;
}

/** The levels of some lines from a moment on, as the bits of one number. */
export interface Sample {
  timeNs: number;
  levels: number;
}

/** A capture whose header has been read. */
export interface Recording {
  channels: Channel[];
  /** The finest step that its times can have. */
  tickNs: number;
  /** The sample period, if the file states it. */
  periodNs?: number;
  /**
   * The first levels, each change, and the levels at the end. It can be run once. Bit n is the
   * nth of the `chosen` channels, and is as in `initial` until the file gives it a level.
   */
  samples(chosen: Channel[], initial: number): Generator<Sample>;
  /** What the reader has left out or assumed so far. */
  notes(): string[];
}

/** The note on a text file that ends within a line. */
export const CUT_OFF = "The file is cut off; all before the cut is checked.";

/** The help for a fault among the samples of a text file. */
export const DAMAGED = "the file is damaged here: export it again, or cut it off before this place";

/** The help for a file of no known format. */
export const FORMATS = "give a sigrok session (.sr), a Value Change Dump (.vcd), or the CSV " +
  "that Saleae Logic exports of its raw digital data";

/** The most channels that a file may declare. */
export const MOST_CHANNELS = 4096;

/** A file that is already in memory. */
export function fileOf(bytes: Uint8Array): CaptureFile {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** An error at a byte of a binary file. */
export function errorAtByte(offset: number, message: string, help: string): CaptureError {
  return new CaptureError(message, help, { line: 1, column: 1, length: 1, offset });
}
