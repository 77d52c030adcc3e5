import { Link } from "../common/link.ts";

/** An 8080-style bus, which the port serves in blocks. */
export class Bus extends Link {
  sendUnit(isData: boolean, unit: number): void {
    this.sendUnits(isData, [unit]);
  }

  sendUnits(isData: boolean, units: ArrayLike<number>): void {
    // #if WITH_WORDS
    const words = new Uint16Array(units);
    this.plan(() => this.port.writeWords(isData, words));
    // #else
    const bytes = new Uint8Array(units);
    this.plan(() => this.port.writeBytes(isData, bytes));
    // #endif
  }

  /** Sends a command, and data after it. */
  sendRun(command: number, bytes: ArrayLike<number>): void {
    this.command(command);
    this.sendUnits(true, bytes);
  }

  // #if WITH_WORD_READS
  receive(isData: boolean, use: (word: number) => void): void {
    this.planRead(() => this.port.readWord(isData), use);
  }

  // #endif
  repeatWord(word: number, count: number): void {
    this.plan(() => this.port.repeatWord(word, count));
  }
}
