import { headerChip, Lines } from "./lines.ts";
import type { Wiring } from "./wiring.ts";

declare const DATA_LINES: number;

function lightLevel(on: boolean): number {
  // #if WITH_LOW_LIGHT
  on = !on; // the pin is active low
  // #endif
  return Number(on);
}

/** What a port has open, and the pins that belong to no bus. */
export abstract class Devices {
  protected readonly wiring: Wiring;
  readonly #closers: (() => void)[] = [];
  #isClosed = false;
  #chip: number | undefined;
  // #if WITH_RESET
  /** Absent where the wiring has no reset pin. */
  readonly setReset?: (level: boolean) => void;
  // #endif
  // #if WITH_BACKLIGHT_PIN
  readonly #backlight?: Lines;
  // #endif
  // #if WITH_EPAPER
  readonly #busy: Lines;
  // #endif

  constructor(wiring: Wiring) {
    this.wiring = wiring;
    // #if WITH_PARALLEL || WITH_I8080
    if (wiring.data.length !== DATA_LINES) {
      const count = wiring.data.length;
      throw new RangeError(`data needs ${DATA_LINES} lines, not ${count}`);
    }
    // #endif
    // #if WITH_RESET
    if (wiring.reset !== undefined) {
      const reset = this.outputs([wiring.reset], 1);
      this.setReset = (level) => {
        this.checkOpen();
        reset.write(Number(level));
      };
    }
    // #endif
    // #if WITH_EPAPER
    this.#busy = this.#lines([wiring.busy], (lines) => lines.claimAsInputs());
    // #endif
    // #if WITH_BACKLIGHT_PIN
    if (wiring.backlight !== undefined) {
      const level = lightLevel(wiring.startsLit ?? false);
      this.#backlight = this.outputs([wiring.backlight], level);
    }
    // #endif
  }

  // #if WITH_BACKLIGHT_PIN
  setBacklight(on: boolean): void {
    this.checkOpen();
    this.#backlight?.write(lightLevel(on));
  }

  // #endif
  // #if WITH_EPAPER
  getBusy(): boolean {
    this.checkOpen();
    return this.#busy.read() === 1;
  }

  // #endif
  /** Gives the devices back. Await the display's last call first. */
  close(): void {
    this.#isClosed = true;
    for (const close of this.#closers.splice(0).reverse()) close();
  }

  protected checkOpen(): void {
    if (this.#isClosed) throw new Error("the port is closed");
  }

  /** Opens a device. If that fails, those that came before it are closed. */
  protected acquire<T>(open: () => T, close: (device: T) => void): T {
    try {
      const device = open();
      this.#closers.push(() => close(device));
      return device;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  protected outputs(numbers: number[], levels: number): Lines {
    return this.#lines(numbers, (lines) => lines.write(levels));
  }

  #lines(numbers: number[], claim: (lines: Lines) => void): Lines {
    return this.acquire(() => {
      this.#chip ??= this.wiring.gpioChip ?? headerChip();
      const lines = new Lines(this.#chip, numbers);
      claim(lines);
      return lines;
    }, (lines) => lines.release());
  }
}
