import type { Contrast, Inversion } from "./features.ts";
import type { Sequence } from "./sequence.ts";

/** How a driver that holds the whole frame starts and switches its display. */
export interface BufferedControl {
  /** From any state to a dark display. The frame is sent next, and then `light`. */
  init: Sequence;
  light: Sequence;
  /** As `init`, but with the software recovery in place of the reset pulse. */
  softInit?: Sequence;
  /** In place of `light`, for a display that stays dark. */
  unlit: Sequence;
  displayOn: Sequence;
  displayOff: Sequence;
  inversion?: Inversion;
  contrast?: Contrast;
}
