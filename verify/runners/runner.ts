/** What the three runners have in common. */
import type { SimulatedPort } from "../../simulator/port.ts";
import type { I8080Pins } from "../../simulator/wire_event.ts";
import type { CallOutcome, Host, Script } from "../calls/script.ts";

/** A simulator's port. MicroPython works the pins and buses itself, and needs some methods more. */
export interface RunnerPort extends SimulatedPort {
  setBacklightPin?(level: boolean): void;
  setI8080Pins?(pins: Omit<I8080Pins, "kind" | "timeNs">): void;
  setSpiLines?(lines: { kind: "spi_edge"; level: boolean } | { kind: "spi_deselect" }): void;
  /** Sets the clock of the I2C or SPI transfers that follow. */
  setClock?(clockHz: number): void;
  /** Whether anything answers at an I2C address. */
  acknowledges?(address: number): boolean;
}

/** One target's generated files, loaded once. */
export interface Runner {
  /** The numbers that the files publish for ports, such as `SPI_MODE`, without any prefix. */
  constants: Record<string, number>;
  /** The hosts that a script may name, the least helpful first. That one runs the first program. */
  hosts?: Host[];
  /**
   * Runs a script on a fresh `Display`. When `onOutcome` is called, the port has seen all of that
   * call and nothing of the next. A `BusFailure` from the port must be the script's own fault. The
   * promise is rejected if the driver crashes, and the runner is then fit only to be closed.
   */
  run(script: Script, port: RunnerPort, onOutcome: (outcome: CallOutcome) => void): Promise<void>;
  close(): Promise<void>;
}

/** Thrown by a port in place of the transfer that a script wants to fail. */
export class BusFailure extends Error {}
