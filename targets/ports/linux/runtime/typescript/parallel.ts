import { Devices } from "./devices.ts";

declare const PIN_RS: number, PIN_E: number, PIN_RW: number, PIN_E2: number;

/** The display's port, over the GPIO character device. */
export class LinuxPort extends Devices {
  /** The enable pins come first, so that they are low before others move. */
  readonly #control = new Map([
    [PIN_E, this.outputs([this.wiring.e], 0)],
    // #if WITH_TWO_CHIPS
    [PIN_E2, this.outputs([this.wiring.e2], 0)],
    // #endif
    // #if WITH_READS
    [PIN_RW, this.outputs([this.wiring.rw], 0)],
    // #endif
    [PIN_RS, this.outputs([this.wiring.rs], 0)],
  ]);
  readonly #data = this.outputs(this.wiring.data, 0);

  setControl(levels: number): void {
    this.checkOpen();
    for (const [pin, line] of this.#control) line.write(levels & pin ? 1 : 0);
  }

  setData(value: number): void {
    this.checkOpen();
    this.#data.write(value);
  }
  // #if WITH_READS

  releaseData(): void {
    this.checkOpen();
    this.#data.listen();
  }

  getData(): number {
    return this.#data.read();
  }
  // #endif
}
