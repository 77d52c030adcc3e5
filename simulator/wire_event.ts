/** What happens on the wires, with its time. Events must come in the order of their times. */

/** The times that a host keeps in one write cycle of an 8080-style bus, in nanoseconds. */
export interface WriteCycle {
  cycle: number;
  low: number;
  high: number;
  addressSetup: number;
  addressHold: number;
  dataSetup: number;
  dataHold: number;
}

/** The times that a host keeps in one read cycle. It samples as the low pulse ends. */
export type ReadCycle = Pick<WriteCycle, "cycle" | "low" | "high" | "addressSetup">;

/** The levels of a parallel bus from now on. Pins that change in one event change together. */
export interface ParallelPins {
  kind: "parallel";
  timeNs: number;
  rs: boolean;
  rw: boolean;
  e: boolean;
  e2: boolean;
  /** What the host drives, if anything. On a 4-bit bus, bits 0 to 3 are DB4 to DB7. */
  data: number | undefined;
}

/** The levels of an 8080-style bus from now on. `wr` and `cs` are active low. */
export interface I8080Pins {
  kind: "i8080";
  timeNs: number;
  rs: boolean;
  wr: boolean;
  cs: boolean;
  data: number;
  /** Active low. Absent where it is tied high. */
  rd?: boolean;
  /** The host has made its data lines inputs. */
  isReleased?: boolean;
}

/** Write cycles back to back. Unit n stands from n cycles after `timeNs`; see `latchOffsetNs`. */
export interface WordBlock {
  kind: "words";
  timeNs: number;
  isData: boolean;
  units: ArrayLike<number>;
  cycle: WriteCycle;
}

/** Bytes back to back while CS is low. Byte n is latched n + 1 byte times after `timeNs`. */
export interface SpiBytes {
  kind: "spi";
  timeNs: number;
  isData: boolean;
  units: ArrayLike<number>;
  clockHz: number;
  mode: number;
}

/**
 * What SPI wires do between bytes. `spi_edge` is one sampling edge while CS is low, as when the clock
 * goes to the idle level of mode 3. `spi_deselect` is CS going high, which drops the bits so far.
 */
export type SpiLines =
  | { kind: "spi_edge"; timeNs: number; level: boolean }
  | { kind: "spi_deselect"; timeNs: number };

/** A transaction. A start is timed at START, and a byte at the end of its ninth clock. */
export type I2cEvent =
  | { kind: "i2c_start"; timeNs: number; address: number; read: boolean; clockHz: number }
  | { kind: "i2c_byte"; timeNs: number; value: number }
  | { kind: "i2c_stop"; timeNs: number };

/** Anything that a module can see. `sample` is the host reading the parallel data lines. */
export type WireEvent =
  | ParallelPins
  | I8080Pins
  | WordBlock
  | SpiBytes
  | SpiLines
  | I2cEvent
  | { kind: "sample"; timeNs: number }
  | { kind: "busy"; timeNs: number; level: boolean }
  | { kind: "reset"; timeNs: number; level: boolean }
  | { kind: "backlight"; timeNs: number; level: boolean };

/** How far into its cycle /WR rises. It fell `low` earlier. */
export function latchOffsetNs(cycle: WriteCycle): number {
  return Math.max(cycle.addressSetup + cycle.low, cycle.dataSetup);
}

/** The time of some clocks, rounded up so that a bus is never faster than it claims. */
export function clocksNs(clocks: number, clockHz: number): number {
  return Math.ceil(clocks * 1e9 / clockHz);
}
