import assert from "node:assert/strict";
import type { Simulator } from "../../simulator/simulator.ts";
import { clocksNs } from "../../simulator/wire_event.ts";
import {
  attachI8080,
  attachParallel,
  attachSidePins,
  type Gpio,
  type Pins,
} from "../simulation/attach_pins.ts";
import { SpiWires } from "../simulation/spi_wires.ts";

const NO_ANSWER = -1;

/** The wires from board.c to any number of modules. All share one I2C bus and one SPI bus. */
export class Board implements Gpio {
  nowNs = 0;
  readonly log: string[] = [];
  /** The clock of each transfer, but for an I2C address that stands alone. */
  readonly clocksHz = new Set<number>();
  /** Each change of a pin, in order. */
  pinChanges = 0;
  readonly #simulators: Simulator[] = [];
  readonly #spiWires: SpiWires[] = [];
  readonly #outputs = new Map<string, boolean>();
  readonly #inputs = new Map<string, boolean>();
  readonly #listeners: (() => void)[] = [];
  readonly #readListeners: (() => void)[] = [];

  /** Wires a module to the board. */
  attach(simulator: Simulator, pins: Pins): void {
    const { kind } = simulator.setup.board.bus;
    this.#simulators.push(simulator);
    attachSidePins(this, simulator, pins);
    if ("mode" in simulator.setup.board.bus) {
      this.#spiWires.push(new SpiWires(this, simulator, pins));
    }
    if (kind === "parallel") attachParallel(this, simulator, pins);
    if (kind === "i8080") attachI8080(this, simulator, pins);
  }

  level(pin: string | undefined): boolean | undefined {
    return this.#outputs.get(pin ?? "");
  }

  drive(pin: string, level: boolean): void {
    this.#inputs.set(pin, level);
  }

  onRead(listener: () => void): void {
    this.#readListeners.push(listener);
  }

  onPins(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Does what a line of board.c says. Returns the answer, if the program waits for one. */
  handle(line: string): number | void {
    const [time, event = "", ...words] = line.split(" ");
    if (event === "fault") assert.fail(words.join(" "));
    if (event === "log") return void this.log.push(words.join(" "));
    this.nowNs = Number(time);
    const [first = 0, second = 0, ...units] = words.map(Number);
    return this.#events[event]!(first, second, units);
  }

  readonly #events: Record<
    string,
    (first: number, second: number, units: number[]) => number | void
  > = {
    pin: (pin, level) => {
      if (this.level(`${pin}`) === (level < 0 ? undefined : level === 1)) return;
      if (level < 0) this.#outputs.delete(`${pin}`);
      else this.#outputs.set(`${pin}`, level === 1);
      this.pinChanges++;
      for (const listener of this.#listeners) listener();
    },
    read: (pin, pull) => {
      for (const listener of this.#readListeners) listener();
      for (const each of this.#simulators) each.feed({ kind: "sample", timeNs: this.nowNs });
      return Number(this.#inputs.get(`${pin}`) ?? pull);
    },
    idle: (level) => this.#spiWires.forEach((wires) => wires.idleAt(level === 1)),
    spi: (clockHz, mode, units) => {
      this.clocksHz.add(clockHz);
      for (const wires of this.#spiWires) wires.send({ timeNs: this.nowNs, units, clockHz, mode });
    },
    i2c_write: (clockHz, address, units) => this.#transact(clockHz, address, false, units),
    i2c_read: (clockHz, address, units) => this.#transact(clockHz, address, true, units),
  };

  #transact(clockHz: number, address: number, read: boolean, units: number[]): number {
    const simulator = this.#simulators.find((each) => each.acknowledges(address));
    if (!simulator) return NO_ANSWER;
    if (units.length > 0) this.clocksHz.add(clockHz);
    let timeNs = this.nowNs;
    simulator.feed({ kind: "i2c_start", timeNs, address, read, clockHz });
    timeNs += clocksNs(10, clockHz);
    const output = simulator.output();
    for (const value of read ? [output] : units) {
      simulator.feed({ kind: "i2c_byte", timeNs: timeNs += clocksNs(9, clockHz), value });
    }
    simulator.feed({ kind: "i2c_stop", timeNs: timeNs + clocksNs(1, clockHz) });
    return output;
  }
}
