import type { Bus } from "../common/any_bus.ts";
import { DisplayError } from "../common/errors.ts";
import { Canvas } from "./canvas.ts";
import { Picture } from "./epaper_picture.ts";
import type { Patch } from "./shapes.ts";
import { paintBits } from "./turn.ts";

declare type Steps = (bus: Bus) => void;
declare const initSteps: Steps, sleepSteps: Steps, abortSteps: Steps;
declare const writeNewSteps: Steps, writeOldSteps: Steps;
declare const fullRefreshSteps: Steps, partialRefreshSteps: Steps;
declare const PARTIALS_MAX: number;

/**
 * The display. Calls run whole and in order, even when nobody awaits them.
 * Each ends with the panel's high voltages off.
 *
 * A bad argument rejects with a RangeError, and nothing is sent. When the port
 * fails or BUSY times out, the driver resets the controller, and the call
 * rejects. The next refresh is then a full one.
 */
export class Display extends Canvas {
  #picture = new Picture();
  /** What the glass and the controller have, if that is known. */
  #shown: Uint8Array | undefined;
  #chip: "unknown" | "awake" | "asleep" = "unknown";
  // #if WITH_PARTIAL
  /** Since the last full refresh. */
  #partials = 0;
  // #endif

  /** Starts the controller from any state, and leaves the glass as it is. */
  async init(): Promise<void> {
    this.rotation = 0;
    await this.#call(() => {
      this.#picture = new Picture();
      this.#forget();
      this.#wake();
    });
  }

  /** In place of `init`: leaves the controller alone until the first `show`. */
  async resume(): Promise<void> {
    this.rotation = 0;
    await this.#call(() => {
      this.#picture = new Picture();
      this.#forget();
      this.bus.holdPins();
    });
  }

  /**
   * Wakes the controller and refreshes the glass, if the picture has changed.
  // #if WITH_PARTIAL
   * A refresh is partial, but the first is full, and so is the one after
   * PARTIALS_MAX others.
  // #else
   * Every refresh is a full one, which takes seconds.
  // #endif
   */
  async show(): Promise<void> {
    await this.#call(() => {
      const { bytes } = this.#picture;
      if (!this.#shown?.every((byte, at) => byte === bytes[at])) this.#update();
    });
  }

  /** Starts the controller again, and makes a full refresh. */
  async refresh(): Promise<void> {
    await this.#call(() => {
      this.#forget();
      this.#update();
    });
  }

  /**
   * Puts the controller into deep sleep. The glass keeps its picture. If you
   * cut the display's supply, call `init` when it is back.
   */
  async sleep(): Promise<void> {
    await this.#call(() => {
      if (this.#chip === "asleep") return;
      this.#wake();
      sleepSteps(this.bus);
      this.#chip = "asleep";
    });
  }

  protected paint(patches: Iterable<Patch>, rotation: number): void {
    paintBits(this.#picture, patches, rotation);
  }

  #forget(): void {
    this.#chip = "unknown";
    this.#shown = undefined;
  }

  /** Only a reset ends deep sleep. */
  #wake(): void {
    if (this.#chip !== "awake") initSteps(this.bus);
    this.#chip = "awake";
  }

  #update(): void {
    this.#wake();
    // #if WITH_PARTIAL
    const isPartial = this.#shown && this.#partials < PARTIALS_MAX;
    this.#partials = isPartial ? this.#partials + 1 : 0;
    // #endif
    this.#shown = this.#picture.bytes.slice();
    // #if WITH_PARTIAL
    if (isPartial) {
      // This drives the difference of the new picture and the old one.
      this.#write(writeNewSteps);
      partialRefreshSteps(this.bus);
      this.#write(writeOldSteps);
      return;
    }
    // #endif
    this.#write(writeOldSteps);
    this.#write(writeNewSteps);
    fullRefreshSteps(this.bus);
  }

  #write(steps: (bus: Bus) => void): void {
    steps(this.bus);
    this.bus.sendUnits(true, this.#picture.bytes);
  }

  /** A failure may leave the high voltages on. A reset switches them off. */
  #call(planCall: () => void): Promise<void> {
    this.bus.planRescue = (error) => {
      this.#forget();
      // The failed transfer may have started a refresh.
      if (!(error instanceof DisplayError)) this.bus.waitWhileBusy();
      abortSteps(this.bus);
    };
    return this.bus.run(planCall);
  }
}
