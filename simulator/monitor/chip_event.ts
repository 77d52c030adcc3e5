/** What a controller made of the wires. */

/** One command, parameter or character. On a 4-bit bus it is both nibbles, or a lone one. */
export interface WriteEvent {
  kind: "write";
  /** When it was latched. */
  timeNs: number;
  /** When its first nibble was latched. */
  startNs: number;
  /** 0, or 1 for the controller on E2. */
  chip: number;
  isData: boolean;
  /** A lone nibble stands in the upper four bits. */
  value: number;
  loneNibble: boolean;
  role: "instruction" | "parameter" | "memory" | "lost";
  /** The printed name of the instruction that it is or belongs to. */
  instruction?: string;
  /** Such as "function set: DL=1 N=1 F=0". */
  meaning: string;
}

/** An unbroken run of bytes or words into pixel memory, however the host cut it up. */
export interface PixelsEvent {
  kind: "pixels";
  timeNs: number;
  endNs: number;
  count: number;
  /** A checksum of the units, in order. */
  hash: number;
}

/** An entry of the trace. Two drivers leave the same trace if their events are deeply equal. */
export type ChipEvent =
  | WriteEvent
  | PixelsEvent
  | { kind: "read"; timeNs: number; chip: number; isData: boolean; value: number }
  | { kind: "reset"; timeNs: number; level: boolean }
  | { kind: "backlight"; timeNs: number; on: boolean };
