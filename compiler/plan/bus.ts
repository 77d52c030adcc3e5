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

/** A 4-bit parallel bus behind an expander. Pins are bit masks. */
export interface BackpackPlan extends Pacing {
  /** Most states of the pins that are sent in one go. */
  maxStates: number;
  /** `rw`, `e2` and `backlight` are 0 when not wired. */
  pins: { rs: number; rw: number; e: number; e2: number; backlight: number };
  /** The backlight pin's levels. */
  light: { on: number; off: number };
  /** The first levels to send, but for the backlight: with the enables low. */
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

/** A backpack with a PCF8574, where each byte is a state of the pins. Always streamed. */
export interface Pcf8574Plan extends BackpackPlan {
  kind: "pcf8574";
  address: number;
  clockHz: number;
}

/** A backpack with an MCP23008 or MCP23017. Always streamed. */
export interface Mcp230xxPlan extends BackpackPlan {
  kind: "mcp230xx";
  address: number;
  clockHz: number;
  /** Most bytes in a transaction, not counting the address. */
  maxTransfer: number;
  /** The addresses of IOCON, and of the IODIR and OLAT of the display's port. */
  registers: { control: number; direction: number; latch: number };
  /** What IOCON gets, so that a transaction stays at the latch. */
  byteMode: number;
  /** The pins that the driver does not use. */
  inputs: number;
  /** An MCP23017's other port, whose levels follow each state of the display's. */
  otherPort?: {
    /** Where IOCON is if an earlier program has set BANK. */
    bankedControl: number;
    direction: number;
    inputs: number;
    light: { on: number; off: number; mask: number };
  };
  /** The pins for red, green and blue. Those of the other port are in the high byte. */
  colors?: number[];
}

/** A backpack with a 74HC595, which latches a state as CS rises. Never streamed. */
export interface Hc595Plan extends BackpackPlan {
  kind: "74hc595";
  clockHz: number;
  mode: 0;
}

/** The chip of an RGB backlight. Each list is for red, green and blue. */
export interface LedChipPlan {
  name: string;
  /** Where its registers are described. */
  source: string;
  address: number;
  /** The register that wakes it, its value, and the wait that follows. */
  wake: { register: number; value: number; waitUs: number };
  /** A register that must be 0, where an earlier program may have changed it. */
  cleared?: number;
  levelRegisters: number[];
  /** How many values such a register has. */
  steps: number;
  /** The register that switches the outputs, and what it takes for each that is on. */
  switches: { register: number; on: number[] };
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
  ledChip?: LedChipPlan;
}

/** Four-wire SPI, most significant bit first. */
export interface SpiPlan extends Pacing {
  kind: "spi";
  clockHz: number;
  mode: 0 | 1 | 2 | 3;
  /** Each unit is a transfer of a sync byte and two half bytes. RS stays high, as the chip's select. */
  hasSyncByte?: boolean;
}

/** Three-wire SPI. Words of 9 bits are packed into bytes, and CS cuts the last byte's rest off. */
export interface Spi3Plan extends Omit<SpiPlan, "kind" | "hasSyncByte"> {
  kind: "spi3";
  /** Most words in a transfer, and the bytes that they fill exactly. */
  maxWords: number;
  maxTransfer: number;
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
export type BusPlan =
  | ParallelPlan
  | Pcf8574Plan
  | Mcp230xxPlan
  | Hc595Plan
  | I2cPlan
  | SpiPlan
  | Spi3Plan
  | I8080Plan;
