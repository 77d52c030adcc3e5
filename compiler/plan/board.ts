/** The microcontroller board that a display is built into. */
import type { BoardPin, McuId, Platform } from "../../dsl/module/microcontrollers.ts";

export type { BoardPin, Platform };

/** A pin that a program sets before it starts the display, and then leaves. */
export interface BoardOutput {
  pin: BoardPin;
  level: 0 | 1;
  /** What that does, such as "switches the power on". */
  purpose: string;
}

/** What a first program must know to run on the board. */
export interface Board {
  name: string;
  mcu: McuId;
  /** The microcontroller as it is printed, such as "ESP32-S3". */
  mcuName: string;
  platform: Platform;
  /** The pin of each signal that is wired, such as `RS`. */
  pins: Record<string, BoardPin>;
  /** The kind of block that serves the bus. Absent where it is driven pin by pin. */
  block?: "spi" | "i2c";
  /** That block's number, as MicroPython counts. */
  unit: number;
  outputs: BoardOutput[];
  /** From those to the start of the display. */
  waitMs: number;
  /** The rotation in which the board is upright. */
  rotation: number;
  /** Where an Arduino core has names of its own for the bus and the pins. */
  arduino?: { bus?: string; pins: Record<string, string> };
}
