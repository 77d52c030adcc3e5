/** How units reach the controller: framing, pacing and batching. */

/** What every bus has. */
interface Pacing {
  /** The bus in words, such as "I2C at 0x3C, 100 kHz at most". */
  summary: string;
  /**
   * True when the wire itself is slow enough, so that one transfer may carry many units. Both
   * waits are then 0. When false, each unit goes alone and is followed by its wait.
   */
  streamed: boolean;
  /** The wait after an ordinary instruction, less the time that the bus is sure to take. */
  commandWaitUs: number;
  dataWaitUs: number;
}

/** RS, E and 4 or 8 data lines, driven pin by pin. Never streamed. */
export interface ParallelPlan extends Pacing {
  kind: "parallel";
  width: 4 | 8;
  /** From a change of RS or R/W to the rise of E. */
  setupUs: number;
  /** E high. It also covers data setup and the read delay. */
  pulseUs: number;
  /** E low after a pulse. It also covers the hold times and the rest of the cycle. */
  holdUs: number;
  /** Exact times, for ports that count CPU cycles. */
  timesNs: {
    setup: number;
    pulse: number;
    hold: number;
    cycle: number;
    /** E low before a pulse: the setup time, or the rest of the cycle. */
    low: number;
    /** From one unit's last latch to the next pulse. */
    command: number;
    data: number;
  };
  /** The host drives R/W. */
  reads: boolean;
  /** Present when the driver polls before each byte: the flag's bit, and when to give up. */
  busyFlag?: { mask: number; pollLimit: number };
}

/** A 4-bit parallel bus behind an I2C expander. Pins are bit masks. Always streamed. */
export interface Pcf8574Plan extends Pacing {
  kind: "pcf8574";
  address: number;
  clockHz: number;
  /** Most bytes in a transaction, not counting the address. */
  maxTransfer: number;
  /** `rw`, `e2` and `backlight` are 0 when not wired. */
  pins: { rs: number; rw: number; e: number; e2: number; backlight: number };
  /** The backlight pin's levels. */
  light: { on: number; off: number };
  /** The first levels to send, but for the backlight: high as at power-on, with the enables low. */
  parked: number;
  /** The expander's levels for each value of DB7..DB4. */
  nibbles: number[];
  /** Present when `nibbles[n]` is `n << nibbleShift`. */
  nibbleShift?: number;
  /** Idle bytes after each whole byte, where the wire alone is faster than the controller. */
  padding: number;
  /** The time on the wire between two bytes for the controller, which the waits count on. */
  gapUs: number;
  reads: boolean;
}

/** A controller with its own I2C interface and a control byte. */
export interface I2cPlan extends Pacing {
  kind: "i2c";
  address: number;
  clockHz: number;
  /** Most bytes in a transaction, counting control bytes but not the address. 4 or more if streamed. */
  maxTransfer: number;
  /** Control bytes: all that follows is commands; is data; is one command and another control byte. */
  control: { commands: number; data: number; oneCommand: number };
}

/** Four-wire SPI, most significant bit first. */
export interface SpiPlan extends Pacing {
  kind: "spi";
  clockHz: number;
  mode: 0 | 1 | 2 | 3;
}

/** Minimum times of one write cycle. */
export interface WriteCycleNs {
  cycle: number;
  low: number;
  high: number;
  addressSetup: number;
  addressHold: number;
  dataSetup: number;
  dataHold: number;
}

/** An 8080-style bus, served in blocks by the port. Always streamed. */
export interface I8080Plan extends Pacing {
  kind: "i8080";
  width: 8 | 16;
  /** Safe in every write mode at the spec's supply voltage. */
  writeCycle: WriteCycleNs;
  /** Present when the spec asks for fast writes: the times while the port is told to be fast. */
  fastWriteCycle?: WriteCycleNs;
  /** Present when the spec asks for reads: the least times, and the invalid reads before a pixel. */
  read?: { cycle: number; low: number; high: number; addressSetup: number; dummies: number };
}

/** Any bus. */
export type BusPlan = ParallelPlan | Pcf8574Plan | I2cPlan | SpiPlan | I8080Plan;
