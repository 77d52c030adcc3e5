import type { Bus } from "../common/any_bus.ts";
import { WHITE_LIGHT } from "../common/backlight_color.ts";
import { startSteps } from "../common/start_steps.ts";
import { Settings } from "../common/settings.ts";
import { Cells, PLAIN_ENTRY } from "./character_cells.ts";
import { Letters } from "./character_letters.ts";

declare const INITIAL_DISPLAY_CONTROL: number, CURSOR_ON: number, BLINK_ON: number;
declare const FIRST_ADDRESS: number, SHIFT_RIGHT: number, LONG_WAIT_US: number;
declare const DISPLAY_ON: number, GLYPH_CODES: number;
declare function resyncSteps(bus: Bus): void;
declare function applyContrast(bus: Bus, level: number): void;

const CURSOR_BITS = CURSOR_ON | BLINK_ON;

/** What the controller should hold, and how to bring it there. */
export class Controller {
  readonly cells: Cells;
  // #if WITH_SETTINGS
  readonly settings: Settings;
  // #endif
  // #if WITH_LETTERS
  readonly letters: Letters;
  // #endif
  #displayControl = INITIAL_DISPLAY_CONTROL;
  // #if WITH_CONTRAST
  contrast: number | undefined;
  // #endif
  // #if WITH_TWO_CHIPS
  /** The enable pin of the chip that shows the cursor. */
  #cursorChip: number | undefined;
  // #endif
  readonly #bus: Bus;

  constructor(bus: Bus) {
    this.#bus = bus;
    this.cells = new Cells(bus);
    // #if WITH_SETTINGS
    this.settings = new Settings(bus);
    // #endif
    // #if WITH_LETTERS
    this.letters = new Letters(this.cells);
    // #endif
    // #if WITH_BACKLIGHT_COLOR
    bus.color = WHITE_LIGHT;
    // #endif
    // #if WITH_LED_CHIP
    bus.isLit = true;
    // #elif WITH_BACKLIGHT_SWITCH
    bus.noteBacklight(true);
    // #endif
  }

  restart(steps: (bus: Bus) => void): void {
    this.#bus.isInDoubt = false;
    // #if WITH_TWO_CHIPS
    this.cells.selectBothChips();
    // #endif
    // #if WITH_SYNC
    this.#bus.open();
    // #endif
    steps(this.#bus);
    // #if WITH_LED_CHIP
    this.#bus.startBacklight();
    // #endif
    this.cells.counter = FIRST_ADDRESS;
  }

  /** Takes over a controller whose text is not known. */
  resume(steps: (bus: Bus) => void): void {
    // #if WITH_SHADOW
    this.cells.trustsShadow = false;
    // #endif
    // #if WITH_LETTERS
    // Any glyph may be on the glass.
    for (let code = 0; code < GLYPH_CODES; code++) {
      this.cells.heldCodes.add(code);
    }
    // #endif
    this.restart(steps);
    this.finish();
  }

  /** Brings a controller in any state to the one that is remembered here. */
  restore(): void {
    const { entryMode } = this.cells;
    // #if WITH_SHADOW
    this.restart(startSteps);
    if (!(this.#displayControl & DISPLAY_ON)) {
      // The text must not flash up.
      this.cells.instruct(INITIAL_DISPLAY_CONTROL & ~DISPLAY_ON);
    }
    // #if WITH_ODD_ENTRY
    this.cells.instruct(PLAIN_ENTRY);
    // #endif
    // #if WITH_LETTERS
    this.cells.heldCodes.clear();
    this.letters.resend();
    // #endif
    this.cells.redraw();
    // #else
    this.restart(resyncSteps);
    // #if WITH_LETTERS
    // #if WITH_ODD_ENTRY
    this.cells.instruct(PLAIN_ENTRY);
    // #endif
    this.letters.resend();
    // #endif
    // #endif
    // #if WITH_ODD_ENTRY && !WITH_SHADOW
    this.cells.instruct(entryMode);
    // #else
    if (entryMode !== PLAIN_ENTRY) this.cells.instruct(entryMode);
    // #endif
    // #if WITH_TWO_CHIPS
    this.#applyDisplayControl();
    // #else
    if (this.#displayControl !== INITIAL_DISPLAY_CONTROL) {
      this.#applyDisplayControl();
    }
    // #endif
    for (let left = this.cells.shift; left > 0; left--) {
      this.cells.instruct(SHIFT_RIGHT);
    }
    // #if WITH_CONTRAST
    if (this.contrast !== undefined) applyContrast(this.#bus, this.contrast);
    // #endif
    // #if WITH_SETTINGS
    this.settings.resend();
    // #endif
    this.finish();
  }

  /** After a failure the controller may have missed anything. */
  recover(): void {
    // #if WITH_PROBE
    if (this.#bus.hasFailed) this.#bus.probe();
    // #endif
    if (this.#bus.isInDoubt) this.restore();
  }

  /** Sends what still waits, and shows the cursor in its place. */
  finish(): void {
    // #if WITH_STREAMING
    this.cells.flush();
    // #endif
    if (!(this.#displayControl & CURSOR_BITS)) return;
    this.cells.seek(...this.cells.cursorCell);
    // #if WITH_TWO_CHIPS
    const chip = this.#bus.chips;
    if (this.#cursorChip === chip) return;
    this.#applyDisplayControl();
    this.#bus.chips = this.#cursorChip = chip;
    this.#bus.command(this.#displayControl);
    // #endif
  }

  /** Shows a code at the cursor. */
  put(code: number): void {
    // #if WITH_LETTERS
    this.letters.put(code);
    // #else
    this.cells.put(code);
    // #endif
  }

  /** Sends clear or home, which take much longer than other instructions. */
  goToOrigin(instruction: number): void {
    this.cells.instruct(instruction);
    // #if WITH_LONG_WAIT
    this.#bus.waitUs(LONG_WAIT_US);
    // #endif
    this.cells.column = this.cells.row = this.cells.shift = 0;
    this.cells.counter = FIRST_ADDRESS;
  }

  switchDisplayBit(bit: number, on: boolean): void {
    this.#displayControl = (this.#displayControl & ~bit) | (on ? bit : 0);
    this.#applyDisplayControl();
  }

  /** Notes that a raw byte has gone out. */
  loseTrack(): void {
    this.cells.counter = undefined;
    // #if WITH_SHADOW
    this.cells.trustsShadow = false;
    // #endif
  }

  #applyDisplayControl(): void {
    // #if WITH_TWO_CHIPS
    this.#cursorChip = undefined;
    this.cells.instruct(this.#displayControl & ~CURSOR_BITS);
    // #else
    this.cells.instruct(this.#displayControl);
    // #endif
  }
}
