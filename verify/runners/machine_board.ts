/** Turns what a MicroPython driver does to its `machine` objects into port calls. */
import type { Plan } from "../../compiler/plan/plan.ts";
import type { HostTraits } from "./hosts.ts";
import type { Listener } from "./interpreter.ts";
import { type PortRecord, replay } from "./records.ts";
import type { RunnerPort } from "./runner.ts";
import { SpiBlock } from "./spi_block.ts";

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
  busy: 25,
} as const;

const DATA_LINES = 0xffff;
const CONTROL_LINES = 0xf << PINS.rs;
const FLOATING = 2;
/** In a batch, a byte from this value on is a wait of that many microseconds more. */
const FIRST_WAIT = 128;

/** The pins and the buses of a board that runs MicroPython. */
export class MachineBoard {
  #levels = 0;
  #driven = 0;
  readonly #spi?: SpiBlock;

  constructor(private readonly plan: Plan, host: HostTraits, private readonly port: RunnerPort) {
    if ("mode" in plan.bus) this.#spi = new SpiBlock(plan.bus, plan, host, port);
  }

  /** Takes what Python sends, and hands on each `done` record. */
  listener(onDone: (record: PortRecord) => void): Listener {
    return (record) => record.kind === "done" ? onDone(record) : this.#accept(record);
  }

  /** Between calls, another device may use the SPI bus. */
  endCall(): void {
    this.#spi?.lend();
  }

  /** Takes one record, and gives any value that Python awaits. */
  #accept(record: PortRecord): number | void {
    switch (record.kind) {
      case "pins":
        return this.#changePins(record.payload);
      case "sample":
        if (record.value !== PINS.busy >> 3) return replay(record, this.port);
        return Number(this.port.getBusy()) << (PINS.busy & 7);
      case "spi_setup":
        return this.#spi?.setUp(record);
      case "spi_write":
        return Number(this.#spi?.write(record, this.#isHigh(PINS.rs)));
      case "i2c_setup":
        return this.port.setClock?.(record.value);
      case "i2c_probe":
      case "i2c_write": {
        const isAnswered = this.port.acknowledges?.(record.value) ?? true;
        if (isAnswered && record.kind === "i2c_write") replay(record, this.port);
        return Number(isAnswered);
      }
      default:
        return replay(record, this.port);
    }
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
    if (pin === PINS.reset) this.#spi?.reset(this.#isLow(pin));
    if (pin === PINS.cs) this.#spi?.select(this.#isLow(pin));
    if (pin === PINS.reset) this.port.setReset(!this.#isLow(pin));
    else if (pin === PINS.backlight) this.port.setBacklightPin?.(this.#isHigh(pin));
    else if (this.plan.bus.kind === "parallel") this.#driveParallel(bit);
    else if (this.plan.bus.kind === "i8080") this.#driveI8080();
  }

  #driveParallel(changed: number): void {
    if (changed & CONTROL_LINES) this.port.setControl((this.#levels & CONTROL_LINES) >> PINS.rs);
    else if (this.#driven & DATA_LINES) this.port.setData(this.#levels & DATA_LINES);
    else this.port.releaseData();
  }

  #driveI8080(): void {
    const wr = !this.#isLow(PINS.wr);
    const cs = this.plan.hasChipSelect && !this.#isLow(PINS.cs);
    const isRdTied = this.plan.board !== undefined && this.plan.board.pins.RD === undefined;
    if (!wr && !isRdTied && !this.#isHigh(PINS.rd)) {
      throw new Error("WR went low while RD was not high");
    }
    if (!this.port.setI8080Pins) throw new Error("this port cannot be driven pin by pin");
    this.port.setI8080Pins({
      rs: this.#isHigh(PINS.rs),
      wr,
      cs,
      data: this.#levels & DATA_LINES,
      rd: !this.#isLow(PINS.rd),
      isReleased: (this.#driven & DATA_LINES) === 0,
    });
  }

  #isHigh(pin: number): boolean {
    return (this.#levels >> pin & 1) === 1;
  }

  #isLow(pin: number): boolean {
    return (this.#driven >> pin & 1) === 1 && !this.#isHigh(pin);
  }
}
