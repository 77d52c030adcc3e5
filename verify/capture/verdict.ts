import type { Register } from "../../simulator/chip/registers.ts";
import type { Outcome } from "../../simulator/monitor/outcome.ts";
import type { Decoded } from "./decode_events.ts";
import type { Start } from "./replay.ts";

/** The verdict on a capture. It is plain data, and the form of `--json`. */
export interface CaptureVerdict {
  id: string;
  /** The capture can be read, holds traffic for the module, and shows no harm that lasts. */
  ok: boolean;
  /** At `atNs`, or else at the end. So are `text` and `registers`. */
  shows: "nothing" | "an empty screen" | "a picture";
  /** A character display's rows. They are blank while it is dark. */
  text?: string[];
  /** The first harm that lasts, if there is any. */
  cause?: string;
  /** Why nothing is judged, if the analyser was too slow. */
  unreadable?: string;
  /** Each signal's channel. */
  channels: Record<string, string>;
  samplePeriodNs: number;
  endNs: number;
  atNs?: number;
  start: Start;
  /** What was assumed, found or left out. */
  notes: string[];
  /** Faults come in the order of their times. */
  rules: Outcome[];
  registers: Register[];
  instructions: Decoded[];
}
