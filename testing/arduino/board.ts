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
import type { Core } from "./cores.ts";

const OUTPUT = 1;
const MSBFIRST = 1;
const ADDRESS_REFUSED = 2;

/** The least time that a core takes to set a pin. */
const PIN_NS = 25;

/** A call of the Arduino API, with its result if the sketch waits for one. */
type Call = (...values: number[]) => number | void;

/**
 * A board with a module on its pins. Beyond its core's rules it has the worst habits of them all:
 * a pin forgets what was written while it was an input, delays end early, and the SPI clock takes
 * its idle level only as a transfer starts.
 */
export class Board implements Gpio {
  nowNs = 0;
  serial = "";
  /** The clock of each transfer to the module. */
  readonly clocksHz = new Set<number>();
  /** The pins that the sketch chose for its bus. As on an ESP32, the first `begin` decides. */
  busPins?: number[];
  wireHz = 100_000;
  readonly #core: Core;
  readonly #simulator: Simulator;
  readonly #spiWires?: SpiWires;
  readonly #outputs = new Map<string, boolean>();
  /** What each pin that has had a mode would drive as an output. */
  readonly #latches = new Map<number, boolean>();
  readonly #inputs = new Map<string, boolean>();
  readonly #listeners: (() => void)[] = [];
  readonly #readListeners: (() => void)[] = [];
  #isSerialOpen = false;
  #yieldedNs = 0;
  #idledNs = 0;
  #frame = { address: 0, bytes: [] as number[] };
  #received = -1;
  #transaction?: { clockHz: number; order: number; mode: number };

  constructor(core: Core, simulator: Simulator, pins: Pins) {
    this.#core = core;
    this.#simulator = simulator;
    const { kind } = simulator.setup.board.bus;
    attachSidePins(this, simulator, pins);
    if (kind === "parallel") attachParallel(this, simulator, pins);
    if (kind === "i8080") attachI8080(this, simulator, pins);
    if ("mode" in simulator.setup.board.bus) this.#spiWires = new SpiWires(this, simulator, pins);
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

  /** Does what core/ has passed on. */
  call(name: string, values: number[]): number | void {
    const result = this.#calls[name]!(...values);
    const { watchdogMs = Infinity, idleWatchdogMs = Infinity } = this.#core;
    assert.ok(this.nowNs - this.#yieldedNs < watchdogMs * 1e6, "the watchdog reset the board");
    assert.ok(this.nowNs - this.#idledNs < idleWatchdogMs * 1e6, "the idle task has starved");
    return result;
  }

  readonly #calls: Record<string, Call> = {
    pinMode: (pin, mode) => {
      const kept = this.#core.keepsLevels ? this.#latches.get(pin) : this.level(`${pin}`);
      this.#latches.set(pin, kept ?? false);
      this.#setPin(pin, mode === OUTPUT ? kept ?? false : undefined);
    },
    digitalWrite: (pin, level) => {
      if (this.#latches.has(pin)) this.#latches.set(pin, level !== 0);
      if (this.#outputs.has(`${pin}`)) this.#setPin(pin, level !== 0);
    },
    digitalRead: (pin) => {
      for (const listener of this.#readListeners) listener();
      this.#simulator.feed({ kind: "sample", timeNs: this.nowNs });
      return Number(this.#inputs.get(`${pin}`) ?? true);
    },
    millis: () => Math.floor(this.nowNs / 1e6),
    delayMicroseconds: (us) => void (this.nowNs += Math.max(0, us - 1) * 1e3),
    delay: (ms) => {
      this.#yieldedNs = this.#idledNs = this.nowNs += Math.max(0, ms - 1) * 1e6;
    },
    usSinceYield: () => Math.floor((this.nowNs - this.#yieldedNs) / 1e3),
    yield: (isInCallback) => {
      assert.ok(!isInCallback, "a yield in a callback is a panic");
      assert.ok(!this.#transaction, "a callback could find the SPI bus taken");
      this.#yieldedNs = this.nowNs;
      return 0;
    },
    serialBegin: () => void (this.#isSerialOpen = true),
    serialWrite: (code) => {
      if (this.#isSerialOpen) this.serial += String.fromCharCode(code);
    },
    wireBegin: (sda, scl) => {
      this.busPins ??= [sda, scl];
      this.wireHz = 100_000;
    },
    setClock: (hz) => void (this.wireHz = this.#core.wireHz(hz, this.wireHz)),
    beginTransmission: (address) => void (this.#frame = { address, bytes: [] }),
    wireWrite: (value) => {
      const { bytes } = this.#frame;
      return Number(bytes.length < this.#core.wireBuffer && bytes.push(value) > 0);
    },
    endTransmission: () => {
      const { address, bytes } = this.#frame;
      return this.#transact(address, false, () => bytes) ? 0 : ADDRESS_REFUSED;
    },
    requestFrom: (address) =>
      Number(this.#transact(address, true, () => [this.#received = this.#simulator.output()])),
    wireRead: () => this.#received,
    spiBegin: (...pins) => void (this.busPins ??= pins),
    beginTransaction: (hz, order, mode) => {
      assert.ok(!this.#transaction, "a second beginTransaction waits for ever");
      this.#transaction = { clockHz: this.#core.spiHz(hz), order, mode };
    },
    endTransaction: () => void (this.#transaction = undefined),
    transfer: (...units) => this.#transfer(units),
  };

  #setPin(pin: number, level: boolean | undefined): void {
    this.nowNs += PIN_NS;
    if (level === undefined) this.#outputs.delete(`${pin}`);
    else this.#outputs.set(`${pin}`, level);
    for (const listener of this.#listeners) listener();
  }

  /** One I2C transaction. Returns whether the address answered. */
  #transact(address: number, read: boolean, bytes: () => number[]): boolean {
    assert.ok(this.busPins, "Wire has not begun");
    const clockHz = this.wireHz;
    const after = (clocks: number): number => this.nowNs += clocksNs(clocks, clockHz);
    const answers = this.#simulator.acknowledges(address);
    this.#simulator.feed({ kind: "i2c_start", timeNs: this.nowNs, address, read, clockHz });
    after(1 + 9);
    if (answers) this.clocksHz.add(clockHz);
    for (const value of answers ? bytes() : []) {
      this.#simulator.feed({ kind: "i2c_byte", timeNs: after(9), value });
    }
    this.#simulator.feed({ kind: "i2c_stop", timeNs: after(1) });
    return answers;
  }

  #transfer(units: number[]): void {
    assert.ok(this.busPins && this.#transaction, "SPI has not begun a transaction");
    const { clockHz, order, mode } = this.#transaction;
    assert.equal(order, MSBFIRST);
    this.clocksHz.add(clockHz);
    this.#spiWires?.idleAt(mode >= 2);
    this.#spiWires?.send({ timeNs: this.nowNs, units, clockHz, mode });
    this.nowNs += units.length * clocksNs(8, clockHz);
  }
}
