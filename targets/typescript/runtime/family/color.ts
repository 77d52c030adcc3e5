import type { Bus } from "../common/any_bus.ts";
import { checkIntegers, checkLength, checkRange, DisplayError } from "../common/errors.ts";
import { rawCommand } from "../common/raw_command.ts";
import { Settings } from "../common/settings.ts";
import { startSteps } from "../common/start_steps.ts";
import { Canvas, clip } from "./canvas.ts";
import { MemoryWindow } from "./color_window.ts";
import type { Patch } from "./shapes.ts";

declare const DUMMY_READS: number;
declare const CLEAR_COUNT: number, SCROLL_LINES: number, SCROLL_BASE: number;
declare const resetSteps: Steps, lightSteps: Steps, powerOffSteps: Steps;
declare const unlitSteps: Steps, offFromSleepSteps: Steps, offFromStandbySteps: Steps;
declare const displayOnSteps: Steps, displayOffSteps: Steps;
declare const plainSteps: Steps, invertOnSteps: Steps, invertOffSteps: Steps;
declare const sleepSteps: Steps, leaveSleepSteps: Steps;
declare const standbySteps: Steps, leaveStandbySteps: Steps;
declare function applyScroll(bus: Bus, line: number): void;

type Steps = (bus: Bus) => void;
type Power = "off" | "awake" | "asleep" | "in standby";

/**
 * The display. Calls run whole and in order, even when nobody awaits them.
 *
 * A bad argument rejects with a RangeError, and a display that is not awake
 * with a DisplayError; nothing is sent. When the port fails, the call rejects
 * with the port's error. If it was changing the power state, call `init`.
 */
export class Display extends Canvas {
  #window = new MemoryWindow(this.bus);
  #power: Power = "off";
  #isLit = true;
  /** False while `#isLit` is only presumed. */
  #knowsSwitch = true;
  // #if WITH_SETTINGS
  #settings = new Settings(this.bus);
  // #endif
  // #if WITH_INVERSION
  #isInverted = false;
  // #endif
  // #if WITH_SCROLL
  #scrollLine: number | undefined;
  // #endif

  /** Starts the display from any state, and leaves it black and lit. */
  async init(): Promise<void> {
    this.rotation = 0;
    await this.bus.run(() => {
      this.bus.isInDoubt = false;
      this.#isLit = this.#knowsSwitch = true;
      // #if WITH_SETTINGS
      this.#settings = new Settings(this.bus);
      // #endif
      // #if WITH_INVERSION
      this.#isInverted = false;
      // #endif
      // #if WITH_SCROLL
      this.#scrollLine = undefined;
      // #endif
      this.#startUp(startSteps, lightSteps);
      // #if WITH_BACKLIGHT_PIN
      this.bus.planAlways(() => this.bus.port.setBacklight(true));
      // #endif
      this.#arrive("awake");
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
      // The steps that switch a display on may start from dark.
      this.#isLit = true;
      this.#knowsSwitch = false;
      this.#window.forget();
      // #if WITH_SETTINGS
      this.#settings = new Settings(this.bus);
      // #endif
      // #if WITH_PLAIN_STEPS
      plainSteps(this.bus);
      // #endif
      // #if WITH_INVERSION
      this.#isInverted = false;
      // #endif
      // #if WITH_SCROLL
      this.#scrollLine = SCROLL_BASE;
      // #endif
      // #if WITH_INVERSION || WITH_SCROLL
      this.#applyEffects();
      // #endif
      this.#arrive("awake");
    });
  }

  // #if WITH_RESET
  /** Resets every display on a shared line. Then call `init` for each. */
  async pulseReset(): Promise<void> {
    await this.bus.run(() => {
      this.bus.resetAll(() => resetSteps(this.bus));
      this.#power = "off";
    });
  }

  // #endif
  /** Copies `width * height` RGB565 pixels to the picture, row by row. */
  async blit(
    x: number,
    y: number,
    width: number,
    height: number,
    pixels: Uint16Array,
  ): Promise<void> {
    checkIntegers({ x, y, width, height });
    if (width > 0) checkLength("pixels", pixels, width * height);
    const { rotation } = this;
    const box = clip([x, y, width, height], rotation);
    const copy = new Uint16Array(pixels);
    await this.bus.run(() => {
      this.#checkAwake();
      if (!box) return;
      const [left, top, right, bottom] = box;
      const columns = right - left + 1;
      const first = (top - y) * width + left - x;
      const end = first + (bottom - top) * width + columns;
      this.#recover();
      this.#window.open(box, rotation, "area");
      if (columns === width) {
        this.#window.sendPixels(copy.subarray(first, end));
      } else {
        for (let at = first; at < end; at += width) {
          this.#window.sendPixels(copy.subarray(at, at + columns));
        }
      }
      // #if WITH_FAST_WRITE
      this.#window.close();
      // #endif
    });
  }

  // #if WITH_WORD_READS
  /** Reads the controller's status word. */
  async readStatus(): Promise<number> {
    let status = 0;
    await this.#change(() => this.bus.receive(false, (word) => status = word));
    return status;
  }

  /** Reads the pixel at (x, y) from the controller's memory. */
  async readPixel(x: number, y: number): Promise<number> {
    checkRange("x", x, 0, this.width - 1);
    checkRange("y", y, 0, this.height - 1);
    const { rotation } = this;
    let color = 0;
    await this.#change(() => {
      this.#window.open([x, y, x, y], rotation, "stroke");
      for (let read = 0; read <= DUMMY_READS; read++) {
        this.bus.receive(true, (word) => color = word);
      }
    });
    return color;
  }

  // #endif
  /** Shows or hides the picture, which is kept. */
  async setDisplay(on: boolean): Promise<void> {
    await this.#change(() => {
      if (this.#knowsSwitch && this.#isLit === on) return;
      this.#knowsSwitch = true;
      this.#isLit = on;
      this.#applyDisplay();
    });
  }

  // #if WITH_INVERSION
  /** Shows the picture in inverted colours, or in true ones. */
  async setInvert(on: boolean): Promise<void> {
    await this.#change(() => {
      this.#isInverted = on;
      if (this.#isLit) this.#applyInversion();
    });
  }

  // #endif
  // #if WITH_SCROLL
  /**
   * Shows the picture of rotation 0 moved up by `line`. It is a ring of
   * SCROLL_LINES lines, and positions move with it.
   */
  async scroll(line: number): Promise<void> {
    checkRange("line", line, 0, SCROLL_LINES - 1);
    await this.#change(() => {
      this.#scrollLine = SCROLL_BASE + line;
      if (this.#isLit) applyScroll(this.bus, this.#scrollLine);
    });
  }

  // #endif
  // #if WITH_SLEEP
  /** Saves power until `wake`. The picture is kept. */
  async sleep(): Promise<void> {
    await this.bus.run(() => this.#powerDown(sleepSteps, "asleep"));
  }

  // #endif
  // #if WITH_STANDBY
  /** Saves more power until `wake`. The picture is lost. */
  async standby(): Promise<void> {
    await this.bus.run(() => this.#powerDown(standbySteps, "in standby"));
  }

  // #endif
  // #if WITH_SLEEP || WITH_STANDBY
  /** Returns to full power, with the settings as they were. */
  async wake(): Promise<void> {
    await this.bus.run(() => {
      switch (this.#power) {
        // #if WITH_SLEEP
        case "asleep":
          leaveSleepSteps(this.bus);
          if (this.#isLit) this.#applyDisplay();
          return this.#arrive("awake");
        // #endif
        // #if WITH_STANDBY
        case "in standby":
          this.#startUp(
            leaveStandbySteps,
            this.#isLit ? lightSteps : unlitSteps,
          );
          // #if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
          if (this.#isLit) this.#applyEffects();
          // #endif
          return this.#arrive("awake");
        // #endif
        default:
          return this.#checkAwake();
      }
    });
  }

  // #endif
  // #if WITH_POWER_OFF
  /** Prepares for the supply to go. Only `init` may follow. */
  async powerOff(): Promise<void> {
    await this.bus.run(() => {
      // #if WITH_OFF_FROM_SLEEP
      if (this.#power === "asleep") offFromSleepSteps(this.bus);
      // #endif
      // #if WITH_OFF_FROM_STANDBY
      if (this.#power === "in standby") offFromStandbySteps(this.bus);
      // #endif
      if (this.#power === "awake") this.#powerDown(powerOffSteps, "off");
      else this.#power = "off";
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
      this.#window.handOver();
      send(this.bus);
    });
  }

  protected paint(patches: Iterable<Patch>, rotation: number): void {
    this.#checkAwake();
    for (const patch of patches) {
      const box = clip(patch.rect, rotation);
      if (!box) continue;
      this.#recover();
      this.#window.paint(patch, box, rotation);
    }
  }

  protected override forgetScan(): void {
    this.#window.forgetScan();
  }

  #checkAwake(): void {
    if (this.#power === "awake") return;
    const remedy = this.#power === "off" ? "init" : "wake";
    const message = `the display is ${this.#power}: call ${remedy}() first`;
    throw new DisplayError("state", message);
  }

  /** After a failure the controller may have missed any register write. */
  #recover(): void {
    if (!this.bus.isInDoubt) return;
    this.bus.isInDoubt = false;
    this.#window.forget();
    this.#applyDisplay();
  }

  #change(change: () => void): Promise<void> {
    return this.bus.run(() => {
      this.#checkAwake();
      this.#recover();
      change();
    });
  }

  #applyDisplay(): void {
    if (this.#isLit) displayOnSteps(this.bus);
    else displayOffSteps(this.bus);
    // #if WITH_INVERSION || WITH_SCROLL || WITH_SETTINGS
    if (this.#isLit) this.#applyEffects();
    // #endif
  }

  /** These may share a register with the display switch: it must be on. */
  #applyEffects(): void {
    // #if WITH_INVERSION
    this.#applyInversion();
    // #endif
    // #if WITH_SCROLL
    if (this.#scrollLine !== undefined) applyScroll(this.bus, this.#scrollLine);
    // #endif
    // #if WITH_SETTINGS
    this.#settings.resend();
    // #endif
  }

  #applyInversion(): void {
    if (this.#isInverted) invertOnSteps(this.bus);
    else invertOffSteps(this.bus);
  }

  /** Runs steps up to the dark display, clears its memory, and runs the rest. */
  #startUp(steps: Steps, rest: Steps): void {
    steps(this.bus);
    this.#window = new MemoryWindow(this.bus);
    this.#window.repeatPixel(0, CLEAR_COUNT);
    rest(this.bus);
  }

  #powerDown(steps: Steps, power: Power): void {
    if (this.#power === power) return;
    this.#checkAwake();
    this.#recover();
    if (this.#isLit) displayOffSteps(this.bus);
    steps(this.bus);
    this.#arrive(power);
  }

  /** Ends a change of power state. One that fails part-way needs `init`. */
  #arrive(power: Power): void {
    this.#power = "off";
    this.#window.forgetScan();
    this.bus.plan(() => this.#power = power);
  }
}
