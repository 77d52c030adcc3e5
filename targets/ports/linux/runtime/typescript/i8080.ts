import process from "node:process";
import { Devices } from "./devices.ts";
import type { Wiring } from "./wiring.ts";

declare const WRITE_CYCLE_NS: number, WRITE_LOW_NS: number, WRITE_HIGH_NS: number;
declare const ADDRESS_SETUP_NS: number, ADDRESS_HOLD_NS: number;
declare const READ_SETUP_NS: number, READ_LOW_NS: number, READ_CYCLE_NS: number;
declare const DATA_SETUP_NS: number, DATA_HOLD_NS: number;

const LOW_NS = Math.max(WRITE_LOW_NS, DATA_SETUP_NS);
const HOLD_NS = Math.max(ADDRESS_HOLD_NS, DATA_HOLD_NS);
const HIGH_NS = Math.max(WRITE_HIGH_NS, WRITE_CYCLE_NS - LOW_NS, HOLD_NS);

/**
 * The display's port, over the GPIO character device. A write cycle takes up to
 * three system calls, during which nothing else in the program runs.
 */
export class LinuxPort extends Devices {
  readonly #wr = this.outputs([this.wiring.wr], 1);
  // #if WITH_WORD_READS
  readonly #rd = this.#openStrobe(this.wiring.rd);
  // #endif
  readonly #rs = this.outputs([this.wiring.rs], 0);
  readonly #data = this.outputs(this.wiring.data, 0);

  constructor(wiring: Wiring) {
    super(wiring);
    // #if !WITH_WORD_READS
    if (wiring.rd !== undefined) this.outputs([wiring.rd], 1);
    // #endif
    if (wiring.cs !== undefined) this.outputs([wiring.cs], 0);
  }

  // #if WITH_WORDS
  writeWords(isData: boolean, words: Uint16Array): void {
    for (const word of words) this.#write(isData, word);
  }

  repeatWord(word: number, count: number): void {
    for (let left = count; left > 0; left--) this.#write(true, word);
  }
  // #else
  writeBytes(isData: boolean, bytes: Uint8Array): void {
    for (const byte of bytes) this.#write(isData, byte);
  }
  // #endif

  // #if WITH_WORD_READS
  #openStrobe(line?: number): ReturnType<LinuxPort["outputs"]> | undefined {
    return line === undefined ? undefined : this.outputs([line], 1);
  }

  readWord(isData: boolean): number {
    this.checkOpen();
    if (!this.#rd) throw new Error("a read needs the line `rd` in the wiring");
    this.#data.listen();
    this.#rs.write(Number(isData));
    spin(READ_SETUP_NS);
    this.#rd.write(0);
    try {
      spin(READ_LOW_NS);
      return this.#data.read();
    } finally {
      this.#rd.write(1);
      spin(READ_CYCLE_NS);
    }
  }

  // #endif
  // #if WITH_FAST_WRITE
  /** This port keeps the normal times in either mode. */
  setFastWrite(_on: boolean): void {}

  // #endif
  #write(isData: boolean, unit: number): void {
    this.checkOpen();
    this.#rs.write(Number(isData));
    this.#data.write(unit);
    spin(ADDRESS_SETUP_NS);
    this.#wr.write(0);
    spin(LOW_NS);
    this.#wr.write(1);
    spin(HIGH_NS);
  }
}

function spin(ns: number): void {
  const end = process.hrtime.bigint() + BigInt(ns);
  while (process.hrtime.bigint() < end) continue;
}
