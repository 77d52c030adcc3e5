/** The SPI unit of an ATmega328P as a polled master. That of avr8js is kinder than the chip. */
import { type CPU, spiConfig } from "avr8js";

const { SPCR, SPSR, SPDR } = spiConfig;

/** The bits of SPCR, and then of SPSR. */
const SPE = 0x40;
const DORD = 0x20;
const MSTR = 0x10;
const CPOL = 0x08;
const SPIF = 0x80;
const SPI2X = 0x01;

/** CPU cycles a clock, by the two low bits of SPCR. */
const DIVISORS = [4, 16, 64, 128];

/** Assumed: the unit is free this many cycles after the last clock, so 18 a byte at F_CPU / 2. */
const RECOVERY_CYCLES = 2;

/** A byte whose last clock has just gone out. */
export interface ShiftedByte {
  value: number;
  mode: number;
  isMsbFirst: boolean;
  /** CPU cycles a clock. */
  divisor: number;
}

/** A write to SPDR that the chip would lose throws. */
export class SpiUnit {
  onByte: (byte: ShiftedByte) => void = () => {};
  /** Called after a write to SPCR. */
  onControl: () => void = () => {};
  /** An SS pin that floats takes the unit out of master mode. */
  ssFloats: () => boolean = () => false;
  readonly #cpu: CPU;
  /** The cycle from which SPDR takes a byte. */
  #freeAt = 0;
  /** Whether the byte that ends then has yet to raise SPIF. */
  #isPending = false;
  #flag = false;
  /** SPIF clears only when a read of SPSR has seen it, and SPDR is then read or written. */
  #flagWasSeen = false;

  constructor(cpu: CPU) {
    this.#cpu = cpu;
    cpu.writeHooks[SPCR] = (value) => {
      cpu.data[SPCR] = this.ssFloats() ? value & ~MSTR : value;
      this.onControl();
      return true;
    };
    cpu.readHooks[SPSR] = () => {
      this.#catchUp();
      this.#flagWasSeen = this.#flag;
      return cpu.data[SPSR]! & SPI2X | (this.#flag ? SPIF : 0);
    };
    cpu.readHooks[SPDR] = () => {
      this.#touchData();
      return 0;
    };
    cpu.writeHooks[SPDR] = (value) => {
      this.#touchData();
      this.#start(value);
      return true;
    };
  }

  /** The level at which the unit holds SCK between bytes, if it is enabled. */
  get idleLevel(): boolean | undefined {
    const control = this.#cpu.data[SPCR]!;
    return control & SPE ? (control & CPOL) !== 0 : undefined;
  }

  #catchUp(): void {
    if (!this.#isPending || this.#cpu.cycles < this.#freeAt) return;
    this.#isPending = false;
    this.#flag = true;
  }

  #touchData(): void {
    this.#catchUp();
    if (this.#flagWasSeen) this.#flag = this.#flagWasSeen = false;
  }

  #start(value: number): void {
    const cpu = this.#cpu;
    const control = cpu.data[SPCR]!;
    if (!(control & SPE && control & MSTR)) {
      throw new Error("SPDR was written while the SPI unit was not an enabled master");
    }
    if (this.#isPending) {
      throw new Error(`SPDR was written ${this.#freeAt - cpu.cycles} cycles too early`);
    }
    const divisor = DIVISORS[control & 3]! >> (cpu.data[SPSR]! & SPI2X);
    const byte = { value, mode: control >> 2 & 3, isMsbFirst: !(control & DORD), divisor };
    this.#isPending = true;
    this.#freeAt = cpu.cycles + 8 * divisor + RECOVERY_CYCLES;
    cpu.addClockEvent(() => this.onByte(byte), 8 * divisor);
  }
}
