/** Turns what a MicroPython driver does to its `machine` objects into port calls. */
import type { BusPlan } from "../../compiler/plan/bus.ts";
import { type PortRecord, replay } from "./records.ts";
import type { RunnerPort } from "./runner.ts";

/** The number of each `machine.Pin` that is no data line. Data lines are numbered from 0. */
export const PINS = {
  rs: 16,
  e: 17,
  rw: 18,
  e2: 19,
  cs: 20,
  wr: 21,
  rd: 22,
  reset: 23,
  backlight: 24,
} as const;

const DATA_LINES = 0xffff;
const CONTROL_LINES = 0xf << PINS.rs;
const FLOATING = 2;
/** In a batch, a byte from this value on is a wait of that many microseconds more. */
const FIRST_WAIT = 128;

/** What the wires between the host and the module need to know of the bus. */
export type Wiring =
  | { kind: "spi"; clockHz: number; mode: number }
  | { kind: Exclude<BusPlan["kind"], "spi"> };

/** The pins and the SPI block of a board that runs MicroPython. */
export class MachineBoard {
  #levels = 0;
  #driven = 0;
  #isSpiSetUp = false;

  constructor(private readonly wiring: Wiring, private readonly port: RunnerPort) {}

  /** Takes one record. A read gives the value that Python awaits. */
  accept(record: PortRecord): number | void {
    if (record.kind === "pins") return this.#changePins(record.payload);
    if (record.kind === "spi_setup") return this.#setUpSpi(record);
    if (record.kind !== "spi_write") return replay(record, this.port);
    if (!this.#isLow(PINS.cs)) throw new Error("SPI data went out while CS was not low");
    if (!this.#isSpiSetUp) throw new Error("SPI data went out in another device's mode");
    replay({ ...record, value: Number(this.#isHigh(PINS.rs)) }, this.port);
  }

  /** Between calls, another device may use the SPI bus. */
  endCall(): void {
    if (this.wiring.kind !== "spi") return;
    if (this.#isLow(PINS.cs)) throw new Error("CS was left low after a call");
    this.#isSpiSetUp = false;
  }

  #setUpSpi({ value: clockHz, payload: [polarity, phase] }: PortRecord): void {
    if (this.wiring.kind !== "spi") return;
    if (this.#isLow(PINS.cs)) throw new Error("SPI was set up while CS was low");
    const { mode } = this.wiring;
    if (clockHz !== this.wiring.clockHz || polarity !== mode >> 1 || phase !== (mode & 1)) {
      const actual = `${clockHz} Hz, polarity ${polarity}, phase ${phase}`;
      throw new Error(`SPI was set to ${actual}, not ${this.wiring.clockHz} Hz in mode ${mode}`);
    }
    this.#isSpiSetUp = true;
  }

  #changePins(changes: Uint8Array): void {
    for (const change of changes) {
      if (change >= FIRST_WAIT) this.port.delayUs(change - FIRST_WAIT);
      else this.#changePin(change >> 2, change & 3);
    }
  }

  #changePin(pin: number, state: number): void {
    const bit = 1 << pin;
    const levels = state === 1 ? this.#levels | bit : this.#levels & ~bit;
    const driven = state === FLOATING ? this.#driven & ~bit : this.#driven | bit;
    if (levels === this.#levels && driven === this.#driven) return;
    this.#levels = levels;
    this.#driven = driven;
    if (pin === PINS.reset) this.port.setReset(!this.#isLow(pin));
    else if (pin === PINS.backlight) this.port.setBacklight(this.#isHigh(pin));
    else if (this.wiring.kind === "parallel") this.#driveParallel(bit);
    else if (this.wiring.kind === "i8080") this.#driveI8080();
  }

  #driveParallel(changed: number): void {
    if (changed & CONTROL_LINES) this.port.setControl((this.#levels & CONTROL_LINES) >> PINS.rs);
    else if (this.#driven & DATA_LINES) this.port.setData(this.#levels & DATA_LINES);
    else this.port.releaseData();
  }

  #driveI8080(): void {
    const [wr, cs] = [!this.#isLow(PINS.wr), !this.#isLow(PINS.cs)];
    if (!wr && !this.#isHigh(PINS.rd)) throw new Error("WR went low while RD was not high");
    if (!this.port.setI8080Pins) throw new Error("this port cannot be driven pin by pin");
    this.port.setI8080Pins({ rs: this.#isHigh(PINS.rs), wr, cs, data: this.#levels & DATA_LINES });
  }

  #isHigh(pin: number): boolean {
    return (this.#levels >> pin & 1) === 1;
  }

  #isLow(pin: number): boolean {
    return (this.#driven >> pin & 1) === 1 && !this.#isHigh(pin);
  }
}
