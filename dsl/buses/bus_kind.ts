import type { Controller } from "../controller/controller_schema.ts";
import type { Diagnostic } from "../diagnostic.ts";
import type { Locator } from "../load_spec.ts";
import type { Signal } from "./signals.ts";

/** The interfaces that a chip can have. Several kinds of bus may end on the same one. */
export type ChipInterface = "parallel" | "i2c" | "spi" | "spi3" | "i8080";

/** The chip on a backpack. */
export interface Expander {
  name: string;
  /** What the host connects to it, beside the supply. */
  signals: Signal[];
  pinCount: number;
  /** As its datasheet prints it. */
  pinName(pin: number): string;
}

/** What the loader knows of one kind of bus. `Written` is a spec's `bus` of that kind. */
export interface BusKind<Written> {
  /** The interface of the chip on which it ends. */
  chipInterface: ChipInterface;
  /** On a backpack: what the host talks to, and whose pins drive the chip. */
  expander?: Expander;
  /** How many bits reach the chip at a time. */
  width(bus: Written): number;
  /** The signals that it cannot do without. */
  signals(bus: Written): Signal[];
  /** The further signals that a connector usually has. */
  usualSignals(bus: Written, controller: Controller): Signal[];
  /** The values that follow from the controller, where the spec leaves them out. */
  defaults?(bus: Written, controller: Controller): Partial<Written>;
  /** Whether it drives a second controller. `wired` holds the signals of the pinout. */
  hasSecondChip?(bus: Written, wired: Set<Signal>): boolean;
  /** Why the driver cannot read, if it cannot. A bus that never reads has no such function. */
  whyNoReads?(bus: Written, wired: Set<Signal> | undefined): string | undefined;
  /** Its own mistakes. `wired` is absent where the pinout is missing or faulty. */
  check?(bus: Written, wired: Set<Signal> | undefined, at: Locator): Diagnostic[];
}
