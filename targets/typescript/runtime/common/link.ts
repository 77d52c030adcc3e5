import { delay } from "./delay.ts";
import { checkRange, DisplayError } from "./errors.ts";
import type { Options, Port } from "./port.ts";

declare const I2C_ADDRESS: number;
declare const BUSY_LEVEL: number, BUSY_POLLS: number, BUSY_POLL_US: number;

/** The addresses outside are reserved. */
const I2C_ADDRESSES = [0x08, 0x77] as const;

/** One call of the port, or a note that the driver takes between two. */
type Action = (previousResult: unknown) => unknown;

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/**
 * Runs the driver's calls one at a time. A call first updates the driver's own
 * picture and plans its port calls. These are then made in order, up to the
 * first that fails.
 */
export abstract class Link {
  // #if !WITH_EPAPER
  /** The controller may have missed something that the driver counts on. */
  isInDoubt = true;
  // #endif
  // #if WITH_PROBE
  /** The last call that reached the port has failed. */
  hasFailed = false;
  // #endif
  readonly port: Port;
  // #if WITH_ADDRESS
  protected readonly address: number;
  // #endif
  // #if WITH_SHARED_RESET
  /** The reset pin is wired, and to this display alone. */
  readonly pulsesReset: boolean;
  // #endif
  // #if WITH_EPAPER
  /** Plans what must follow a failure, even if a part of it fails too. */
  planRescue?: (error: unknown) => void;
  // #endif
  #resetsAll = false;
  #lastCall: Promise<void> = Promise.resolve();
  #planned: Action[] = [];
  // #if WITH_BACKLIGHT_PIN || WITH_FAST_WRITE
  #afterFailure: (() => unknown) | undefined;
  // #endif

  constructor(port: Port, options: Options) {
    this.port = port;
    // #if WITH_ADDRESS
    this.address = options.address ?? I2C_ADDRESS;
    if (this.address !== I2C_ADDRESS) {
      checkRange("address", this.address, ...I2C_ADDRESSES);
    }
    // #endif
    // #if WITH_NEEDS_RESET
    if (!port.setReset && !options.sharesReset) {
      throw new RangeError("a reset pin is needed");
    }
    // #endif
    // #if WITH_EPAPER
    if (!port.setReset || !port.getBusy) {
      throw new RangeError("a reset pin and a BUSY pin are needed");
    }
    // #elif WITH_RESET
    this.pulsesReset = port.setReset !== undefined && !options.sharesReset;
    // #endif
  }

  /** Runs `planCall` and what it plans, once every earlier call has ended. */
  run(planCall: () => void): Promise<void> {
    const call = this.#lastCall.then(planCall).then(() => this.#perform());
    this.#lastCall = call.catch(() => {});
    return call;
  }

  plan(action: Action): void {
    this.#planned.push(action);
  }

  /** Plans a read. What `use` plans goes ahead of all that is still to come. */
  protected planRead(read: Action, use: (value: number) => void): void {
    this.plan(read);
    this.plan((value) => use(Number(value)));
  }

  /** Plans a change of a pin that is due even if the call fails before it. */
  planAlways(action: () => unknown): void {
    this.plan(action);
    this.#afterFailure = action;
  }

  async #perform(): Promise<void> {
    const stack = this.#planned.splice(0).reverse();
    // #if WITH_PROBE
    if (stack.length > 0) this.hasFailed = false;
    // #endif
    try {
      let result: unknown;
      for (let action = stack.pop(); action; action = stack.pop()) {
        result = action(result);
        if (isThenable(result)) result = await result;
        // #if WITH_BUSY_FLAG
        stack.push(...this.#planned.splice(0).reverse());
        // #endif
      }
    } catch (error) {
      // #if !WITH_EPAPER
      this.isInDoubt = true;
      // #endif
      // #if WITH_PROBE
      this.hasFailed = true;
      // #endif
      // #if WITH_BACKLIGHT_PIN || WITH_FAST_WRITE
      // The first failure is the one to report.
      await Promise.resolve().then(this.#afterFailure).catch(() => {});
      // #endif
      // #if WITH_EPAPER
      this.planRescue?.(error);
      for (const action of this.#planned.splice(0)) {
        await Promise.resolve().then(action).catch(() => {});
      }
      // #endif
      throw error;
      // #if WITH_BACKLIGHT_PIN || WITH_FAST_WRITE
    } finally {
      this.#afterFailure = undefined;
      // #endif
    }
  }

  abstract sendUnit(isData: boolean, unit: number): void;

  command(code: number): void {
    this.sendUnit(false, code);
  }

  data(...units: number[]): void {
    for (const unit of units) this.sendUnit(true, unit);
  }

  // #if !WITH_EPAPER
  /** A step of init, which leaves a shared line alone. */
  // #endif
  setReset(level: boolean): void {
    // #if WITH_EPAPER
    this.plan(() => this.port.setReset?.(level));
    // #else
    if (this.pulsesReset || this.#resetsAll) {
      this.plan(() => this.port.setReset?.(level));
    }
    // #endif
  }

  /** Plans steps that reset every display on the line. */
  resetAll(planSteps: () => void): void {
    if (!this.port.setReset) throw new RangeError("a reset pin is needed");
    this.isInDoubt = this.#resetsAll = true;
    planSteps();
    this.#resetsAll = false;
  }

  /** Drives the pins that belong to no bus as a running display has them. */
  holdPins(): void {
    // #if WITH_RESET
    this.plan(() => this.port.setReset?.(true));
    // #endif
    // #if WITH_BACKLIGHT_PIN
    this.plan(() => this.port.setBacklight(true));
    // #endif
  }

  // #if WITH_EPAPER
  waitWhileBusy(): void {
    this.plan(() => this.#poll(false));
  }

  /** Here BUSY must be seen to be active, or else it is not connected. */
  waitForRefresh(): void {
    this.plan(() => this.#poll(true));
  }

  /** Without the pin, the wait takes the whole timeout, so a refresh ends. */
  async #poll(mustBeSeen: boolean): Promise<void> {
    const { port } = this;
    for (let polls = 0; polls < BUSY_POLLS; polls++) {
      await (port.delayUs ? port.delayUs(BUSY_POLL_US) : delay(BUSY_POLL_US));
      if (Number(await port.getBusy()) === BUSY_LEVEL) mustBeSeen &&= polls > 0;
      else if (!mustBeSeen) return;
    }
    const fault = mustBeSeen ? "did not show the refresh" : "stayed active";
    throw new DisplayError("timeout", `BUSY ${fault}: check its wire`);
  }

  // #endif
  waitUs(us: number): void {
    this.plan(() => this.port.delayUs ? this.port.delayUs(us) : delay(us));
  }

  waitMs(ms: number): void {
    this.waitUs(ms * 1000);
  }
}
