import type { Assets } from "./assets.ts";
import type { PackedAssets } from "./packed.ts";
import type { Sequence } from "./sequence.ts";

/** Black and white e-paper, in rows: a byte is 8 pixels across, bit 7 on the left, and 1 is white. */
export interface EpaperPlan {
  kind: "epaper";
  width: number;
  height: number;
  rowBytes: number;
  /** The rows that a C driver keeps, if not all. */
  bandRows?: number;
  assets: Assets;
  packed: PackedAssets;
  /** A driver looks at the pin every `pollUs`, and gives up after `polls` looks. */
  busy: { level: 0 | 1; pollUs: number; polls: number };
  /** From any state to one in which the memory can be written. It leaves the glass alone. */
  init: Sequence;
  /** There is no way to start without the reset pin. */
  softInit?: undefined;
  /** The reset pulse, which switches the high voltages off without the bus. */
  abort: Sequence;
  /** Each is followed by a whole picture. */
  writeNew: Sequence;
  writeOld: Sequence;
  /** Both refreshes end with the high voltages off. */
  fullRefresh: Sequence;
  /** Absent where the panel has no waveform for it. `most` may follow a full refresh. */
  partial?: { refresh: Sequence; most: number };
  sleep: Sequence;
}
