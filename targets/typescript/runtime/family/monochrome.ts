import type { Bus } from "../common/any_bus.ts";
import { checkRange } from "../common/errors.ts";
import { rawCommand } from "../common/raw_command.ts";
import { Settings } from "../common/settings.ts";
import { startSteps } from "../common/start_steps.ts";
import { Canvas, clip } from "./canvas.ts";
import { GreyFrame } from "./grey_frame.ts";
import { Frame } from "./monochrome_frame.ts";
import { Pages } from "./monochrome_pages.ts";
import type { Patch } from "./shapes.ts";
import { paintBits } from "./turn.ts";

declare type Steps = (bus: Bus) => void;
declare const resetSteps: Steps, lightSteps: Steps, unlitSteps: Steps;
declare const displayOnSteps: Steps, displayOffSteps: Steps;
declare const plainSteps: Steps, invertOnSteps: Steps, invertOffSteps: Steps;
declare const CONTRAST_MAX: number;
declare function applyContrast(bus: Bus, level: number): void;

/**
 * The display. Calls run whole and in order, even when nobody awaits them.
 *
 * A bad argument rejects with a RangeError, and nothing is sent. When the port
 * fails, the call rejects with the port's error, and the next one that sends
 * starts with a `refresh`.
 */
export class Display extends Canvas {
  // #if WITH_UNBUFFERED
  readonly #pages = new Pages(this.bus);
  // #elif WITH_GREY
  #levels = new GreyFrame(this.bus);
  // #else
  #frame = new Frame(this.bus);
  // #endif
  #isLit = true;
  // #if WITH_SETTINGS
  #settings = new Settings(this.bus);
  // #endif
  // #if WITH_INVERSION
  #isInverted = false;
  // #endif
  // #if WITH_CONTRAST
  #contrast: number | undefined;
  // #endif

  /** Starts the display from any state, and leaves it blank and lit. */
  async init(): Promise<void> {
    this.rotation = 0;
    await this.bus.run(() => {
      this.#adoptDefaults();
      this.#restore();
      // #if WITH_BACKLIGHT_PIN
      this.bus.planAlways(() => this.bus.port.setBacklight(true));
      // #endif
    });
  }

  /**
   * In place of `init`: takes over a display that has stayed on, and leaves its
   * picture in sight. The settings are those after `init`.
   */
  async resume(): Promise<void> {
    this.rotation = 0;
    await this.bus.run(() => {
      // #if WITH_RESET || WITH_BACKLIGHT_PIN
      this.bus.holdPins();
      // #endif
      this.bus.isInDoubt = false;
      this.#adoptDefaults();
      // #if WITH_GREY
      this.#levels.markAll();
      // #elif !WITH_UNBUFFERED
      this.#frame.markAll();
      // #endif
      // #if WITH_PLAIN_STEPS
      plainSteps(this.bus);
      // #endif
      displayOnSteps(this.bus);
      // #if WITH_INVERSION
      this.#applyInversion();
      // #endif
    });
  }

  // #if WITH_RESET
  /** Resets every display on a shared line. Then call `init` for each. */
  async pulseReset(): Promise<void> {
    await this.bus.run(() => {
      this.bus.resetAll(() => resetSteps(this.bus));
    });
  }

  // #endif
  // #if WITH_UNBUFFERED
  /** Does nothing but recover from a failure: nothing waits to be sent. */
  // #else
  /** Sends what has changed in the frame buffer. */
  // #endif
  async show(): Promise<void> {
    // #if WITH_UNBUFFERED
    await this.#change(() => {});
    // #elif WITH_GREY
    await this.#change(() => this.#levels.sendChanges());
    // #elif WITH_WORD_ROWS
    await this.#change(() => this.#frame.sendWords());
    // #else
    await this.#change(() => this.#frame.sendChanges());
    // #endif
  }

  // #if WITH_UNBUFFERED
  /** Starts the controller again, and leaves it blank. */
  // #else
  /** Starts the controller again, and sends the whole frame buffer. */
  // #endif
  async refresh(): Promise<void> {
    await this.bus.run(() => {
      // #if WITH_PROBE
      this.bus.probe();
      // #endif
      this.#restore();
    });
  }

  /** Shows or hides the picture, which is kept. */
  async setDisplay(on: boolean): Promise<void> {
    await this.#change(() => {
      this.#isLit = on;
      if (on) displayOnSteps(this.bus);
      else displayOffSteps(this.bus);
      // #if WITH_INVERSION
      this.#applyInversion();
      // #endif
      // #if WITH_LIT_SETTINGS
      if (on) this.#settings.resend();
      // #endif
    });
  }

  // #if WITH_INVERSION
  /** Shows the picture inverted, or as it is. */
  async setInvert(on: boolean): Promise<void> {
    await this.#change(() => {
      this.#isInverted = on;
      this.#applyInversion();
    });
  }

  // #endif
  // #if WITH_CONTRAST
  /** Sets the contrast, from 0 to CONTRAST_MAX. */
  async setContrast(level: number): Promise<void> {
    checkRange("level", level, 0, CONTRAST_MAX);
    await this.#change(() => {
      this.#contrast = level;
      applyContrast(this.bus, level);
    });
  }

  // #endif
  // #if WITH_FUNCTIONS
  // #insert spec_functions

  // #endif
  /** Sends an instruction as it is. The driver does not keep the effect. */
  async sendCommand(
    command: number,
    parameters: ArrayLike<number> = [],
  ): Promise<void> {
    const send = rawCommand(command, parameters);
    await this.#change(() => {
      send(this.bus);
      // #if WITH_UNBUFFERED
      this.#pages.forget();
      // #elif !WITH_GREY && !WITH_WORD_ROWS
      this.#frame.forget();
      // #endif
    });
  }

  protected paint(patches: Iterable<Patch>, rotation: number): void {
    // #if WITH_UNBUFFERED
    this.#recover();
    // #endif
    // #if WITH_GREY
    for (const patch of patches) this.#levels.paint(patch, rotation);
    // #elif WITH_UNBUFFERED
    for (const { rect, ink } of patches) {
      const box = clip(rect, rotation);
      if (box) this.#pages.send(box, ink);
    }
    // #else
    paintBits(this.#frame, patches, rotation);
    // #endif
  }

  /** Remembers the picture and the settings that `init` leaves. */
  #adoptDefaults(): void {
    // #if WITH_UNBUFFERED
    this.#pages.forget();
    // #elif WITH_GREY
    this.#levels = new GreyFrame(this.bus);
    // #else
    this.#frame = new Frame(this.bus);
    // #endif
    this.#isLit = true;
    // #if WITH_SETTINGS
    this.#settings = new Settings(this.bus);
    // #endif
    // #if WITH_INVERSION
    this.#isInverted = false;
    // #endif
    // #if WITH_CONTRAST
    this.#contrast = undefined;
    // #endif
  }

  /** One instruction may both invert and switch on, so a dark display waits. */
  #applyInversion(): void {
    if (!this.#isLit) return;
    if (this.#isInverted) invertOnSteps(this.bus);
    else invertOffSteps(this.bus);
  }

  /** Brings a controller in any state to the one that is remembered here. */
  #restore(): void {
    this.bus.isInDoubt = false;
    startSteps(this.bus);
    // #if WITH_UNBUFFERED
    this.#pages.clear();
    // #elif WITH_GREY
    this.#levels.markAll();
    this.#levels.sendChanges();
    // #else
    this.#frame.sendAll();
    // #endif
    // #if WITH_UNLIT_STEPS
    if (this.#isLit) lightSteps(this.bus);
    else unlitSteps(this.bus);
    // #else
    if (this.#isLit) lightSteps(this.bus);
    else displayOffSteps(this.bus);
    // #endif
    // #if WITH_INVERSION
    if (this.#isLit && this.#isInverted) invertOnSteps(this.bus);
    // #endif
    // #if WITH_CONTRAST
    if (this.#contrast !== undefined) applyContrast(this.bus, this.#contrast);
    // #endif
    // #if WITH_LIT_SETTINGS
    if (this.#isLit) this.#settings.resend();
    // #elif WITH_SETTINGS
    this.#settings.resend();
    // #endif
    // #if WITH_UNLIT_STEPS
    if (!this.#isLit) displayOffSteps(this.bus);
    // #endif
  }

  /** After a failure the controller may have missed anything. */
  #recover(): void {
    // #if WITH_PROBE
    if (this.bus.hasFailed) this.bus.probe();
    // #endif
    if (this.bus.isInDoubt) this.#restore();
  }

  #change(change: () => void): Promise<void> {
    return this.bus.run(() => {
      this.#recover();
      change();
    });
  }
}
