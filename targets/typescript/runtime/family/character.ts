import { Bus } from "../common/any_bus.ts";
import { checkIntegers, checkRange, copyBytes } from "../common/errors.ts";
import { linesOf, lookUp } from "../common/look_up.ts";
import type { Options, Port } from "../common/port.ts";
import { startSteps } from "../common/start_steps.ts";
import { addressOf } from "./character_cells.ts";
import { Controller } from "./character_controller.ts";

declare const COLUMNS: number, ROWS: number, BLANK: number, CONTRAST_MAX: number;
declare const GLYPH_SLOTS: number, GLYPH_ROWS: number, GLYPH_CODES: number, ROW_CELLS: number;
declare const CLEAR_DISPLAY: number, RETURN_HOME: number;
declare const FIRST_SHORT_INSTRUCTION: number, LONG_WAIT_US: number;
declare const DISPLAY_ON: number, CURSOR_ON: number, BLINK_ON: number;
declare const ENTRY_MODE: number, ENTRY_INCREMENT: number, ENTRY_SHIFT: number;
declare const SHIFT_LEFT: number, SHIFT_RIGHT: number, SHIFT_PERIOD: number;
declare function resumeSteps(bus: Bus): void;
declare function resetSteps(bus: Bus): void;
declare function applyContrast(bus: Bus, level: number): void;

/**
 * The display. Calls run whole and in order, even when nobody awaits them.
 *
 * A bad argument rejects with a RangeError, and nothing is sent. When the port
 * fails, the call rejects with the port's error, and the next one starts with
 * a `refresh`.
 */
export class Display {
  readonly #bus: Bus;
  #controller: Controller;

  /** Sends nothing yet. */
  constructor(port: Port, options: Options = {}) {
    this.#bus = new Bus(port, options);
    this.#controller = new Controller(this.#bus);
  }

  /** Starts the display from any state, and leaves it blank and lit. */
  async init(): Promise<void> {
    await this.#bus.run(() => {
      this.#controller = new Controller(this.#bus);
      this.#controller.restart(startSteps);
      // #if WITH_BACKLIGHT_PIN
      this.#bus.planAlways(() => this.#bus.port.setBacklight(true));
      // #endif
      // #if WITH_TWO_CHIPS
      this.#controller.finish();
      // #endif
    });
  }

  /**
   * In place of `init`: takes over a display that has stayed on, and leaves its
   * picture in sight. The settings are those after `init`.
   */
  async resume(): Promise<void> {
    await this.#bus.run(() => {
      // #if WITH_RESET || WITH_BACKLIGHT_PIN
      this.#bus.holdPins();
      // #endif
      this.#controller = new Controller(this.#bus);
      this.#controller.resume(resumeSteps);
    });
  }

  // #if WITH_RESET
  /** Resets every display on a shared line. Then call `init` for each. */
  async pulseReset(): Promise<void> {
    await this.#bus.run(() => {
      this.#bus.resetAll(() => resetSteps(this.#bus));
    });
  }

  // #endif
  // #if WITH_SHADOW
  /** Resynchronises the controller and redraws the text, but not the glyphs. */
  // #else
  /** Resynchronises the controller and restores its settings. Text stays. */
  // #endif
  async refresh(): Promise<void> {
    await this.#bus.run(() => {
      // #if WITH_PROBE
      this.#bus.probe();
      // #endif
      this.#controller.restore();
    });
  }

  /** Blanks the glass, puts the cursor at (0, 0) and undoes any shift. */
  async clear(): Promise<void> {
    await this.#change((controller) => {
      const { cells } = controller;
      controller.goToOrigin(CLEAR_DISPLAY);
      // The instruction also selects left to right.
      if (cells.step < 0) cells.instruct(cells.entryMode);
      // #if WITH_SHADOW
      cells.shadow.fill(BLANK);
      cells.trustsShadow = true;
      // #endif
      // #if WITH_LETTERS
      cells.heldCodes.clear();
      // #endif
    });
  }

  /** Puts the cursor at (0, 0) and undoes any shift. */
  async home(): Promise<void> {
    await this.#change((controller) => controller.goToOrigin(RETURN_HOME));
  }

  /** Sets where the next character goes. Positions count from 0. */
  async setCursor(column: number, row: number): Promise<void> {
    await this.#bus.run(() => this.#placeCursor(column, row));
  }

  /** Moves the cursor within its row; to the left if `cells` is negative. */
  async moveCursor(cells: number): Promise<void> {
    checkIntegers({ cells });
    await this.#bus.run(() => {
      const { column, row } = this.#controller.cells;
      this.#placeCursor(column + cells, row);
    });
  }

  /**
   * Shows text or a number at the cursor. "\n" starts the next row, and "\r" is
   * ignored.
   *
  // #if WITH_WRAP
   * Text wraps, and text past the last cell is dropped.
  // #else
   * Text past ROW_CELLS is dropped.
  // #endif
   *
  // #if WITH_UNICODE
   * A character that the display lacks takes one fallback cell. U+0000 to U+0007
   * are the character codes of glyphs, and U+0008 stands for code 0.
  // #else
   * Each byte of its UTF-8 is a character code.
  // #endif
  // #if WITH_LETTERS
   * A letter that the spec adds takes a free glyph slot, or else shows as its
   * base letter.
  // #endif
   */
  async print(text: string | number): Promise<void> {
    const lines = linesOf(text);
    await this.#change((controller) => {
      // #if WITH_LETTERS && WITH_SHADOW
      controller.letters.print(() => putLines(controller, lines));
      // #else
      putLines(controller, lines);
      // #endif
    });
  }

  /** Shows raw character codes at the cursor. They fill rows as text does. */
  async write(codes: ArrayLike<number>): Promise<void> {
    const copy = copyBytes("codes", codes);
    await this.#change((controller) => {
      for (const code of copy) controller.put(code);
    });
  }

  // #if WITH_TALL_GLYPHS
  /** Draws the character with code `2 * slot`. Bit 4 is a row's left dot. */
  // #else
  /** Draws the character with code `slot`. A row's leftmost dot is bit 4. */
  // #endif
  async defineGlyph(slot: number, rows: ArrayLike<number>): Promise<void> {
    checkRange("slot", slot, 0, GLYPH_SLOTS - 1);
    if (rows.length !== GLYPH_ROWS) {
      throw new RangeError(`a glyph has ${GLYPH_ROWS} rows`);
    }
    const copy = copyBytes("rows", rows);
    await this.#change((controller) => {
      // #if WITH_LETTERS
      controller.letters.claim(slot);
      // #endif
      controller.cells.loadGlyph(slot, copy);
    });
  }

  /** Shows or hides the text, which is kept. */
  async setDisplay(on: boolean): Promise<void> {
    await this.#switchDisplayBit(DISPLAY_ON, on);
  }

  /** Shows or hides the line under the cursor's cell. */
  async showCursor(on: boolean): Promise<void> {
    await this.#switchDisplayBit(CURSOR_ON, on);
  }

  /** Makes the cursor's cell blink, or stop. */
  async setBlink(on: boolean): Promise<void> {
    await this.#switchDisplayBit(BLINK_ON, on);
  }

  // #if WITH_TWO_CHIPS
  /** Sets the direction of text. `autoscroll` would tear this glass in two. */
  // #else
  /** With `autoscroll`, each character shifts the picture, not the cursor. */
  // #endif
  async setEntryMode(rightToLeft: boolean, autoscroll = false): Promise<void> {
    // #if WITH_TWO_CHIPS
    if (autoscroll) throw new RangeError("this display cannot autoscroll");
    // #endif
    const direction = rightToLeft ? 0 : ENTRY_INCREMENT;
    const mode = ENTRY_MODE | direction | (autoscroll ? ENTRY_SHIFT : 0);
    await this.#change((controller) => {
      controller.cells.entryMode = mode;
      controller.cells.instruct(mode);
    });
  }

  /** Shifts the picture and its positions right; left if `cells` is below 0. */
  async shiftDisplay(cells: number): Promise<void> {
    checkIntegers({ cells });
    await this.#change((controller) => {
      for (let left = Math.abs(cells) % SHIFT_PERIOD; left > 0; left--) {
        controller.cells.instruct(cells > 0 ? SHIFT_RIGHT : SHIFT_LEFT);
        controller.cells.noteShift(Math.sign(cells));
      }
    });
  }

  /** Sends an instruction as it is. The driver does not follow what it does. */
  async sendCommand(command: number): Promise<void> {
    checkRange("command", command, 0, 0xFF);
    await this.#bus.run(() => {
      this.#controller.recover();
      this.#controller.cells.instruct(command);
      // #if WITH_LONG_WAIT
      if (command < FIRST_SHORT_INSTRUCTION) this.#bus.waitUs(LONG_WAIT_US);
      // #endif
      this.#controller.loseTrack();
    });
  }

  /** Sends a data byte as it is. The driver does not follow what it does. */
  async sendData(byte: number): Promise<void> {
    checkRange("byte", byte, 0, 0xFF);
    await this.#bus.run(() => {
      this.#controller.recover();
      // #if WITH_TWO_CHIPS
      this.#controller.cells.selectBothChips();
      // #endif
      this.#bus.data(byte);
      this.#controller.loseTrack();
    });
  }

  // #if WITH_READS
  /** Reads the busy flag (bit 7) and the address counter. */
  async readStatus(): Promise<number> {
    let status = 0;
    await this.#bus.run(() => {
      this.#controller.recover();
      this.#bus.receive(false, (byte) => status = byte);
    });
    return status;
  }

  /** Reads `count` cells of one row from the controller. The cursor stays. */
  async read(column: number, row: number, count: number): Promise<Uint8Array> {
    checkRange("column", column, 0, COLUMNS - 1);
    checkRange("row", row, 0, ROWS - 1);
    checkRange("count", count, 0, COLUMNS - column);
    const codes = new Uint8Array(count);
    await this.#change((controller) => {
      for (let at = 0; at < count; at++) {
        // A read gives the right cell only after an address has been set.
        controller.cells.instruct(addressOf(column + at, row));
        this.#bus.receive(true, (code) => codes[at] = code);
      }
      controller.cells.counter = undefined;
    });
    return codes;
  }

  // #endif
  // #if WITH_CONTRAST
  /** Sets the contrast, from 0 to CONTRAST_MAX. */
  async setContrast(level: number): Promise<void> {
    checkRange("level", level, 0, CONTRAST_MAX);
    await this.#change((controller) => {
      controller.contrast = level;
      applyContrast(this.#bus, level);
    });
  }

  // #endif
  // #if WITH_BACKLIGHT
  /** Switches the backlight. */
  async setBacklight(on: boolean): Promise<void> {
    // #if WITH_BACKLIGHT_SWITCH
    await this.#change(() => this.#bus.switchBacklight(on));
    // #else
    const bus = this.#bus;
    await bus.run(() => bus.plan(() => bus.port.setBacklight(on)));
    // #endif
  }

  // #endif
  // #if WITH_BACKLIGHT_COLOR
  /**
   * Sets the colour that the backlight has whenever it is on. Each level is 0
   * to 255. It starts white.
  // #if WITH_BACKPACK
   * Its pins cannot dim, so any level above 0 is full brightness.
  // #endif
   */
  async setBacklightColor(
    red: number,
    green: number,
    blue: number,
  ): Promise<void> {
    checkRange("red", red, 0, 255);
    checkRange("green", green, 0, 255);
    checkRange("blue", blue, 0, 255);
    await this.#bus.run(() => {
      this.#bus.color = [red, green, blue];
      this.#controller.recover();
      this.#bus.switchBacklight(this.#bus.isLit);
      this.#controller.finish();
    });
  }

  // #endif
  // #if WITH_FUNCTIONS
  // #insert spec_functions

  // #endif
  #placeCursor(column: number, row: number): void {
    checkRange("column", column, 0, ROW_CELLS - 1);
    checkRange("row", row, 0, ROWS - 1);
    this.#controller.recover();
    this.#controller.cells.column = column;
    this.#controller.cells.row = row;
    this.#controller.finish();
  }

  #switchDisplayBit(bit: number, on: boolean): Promise<void> {
    return this.#change((controller) => controller.switchDisplayBit(bit, on));
  }

  /** Runs an ordinary call, on a controller that is known to be in step. */
  #change(change: (controller: Controller) => void): Promise<void> {
    return this.#bus.run(() => {
      this.#controller.recover();
      change(this.#controller);
      this.#controller.finish();
    });
  }
}

function putLines(controller: Controller, lines: string[]): void {
  for (const [index, line] of lines.entries()) {
    if (index > 0) controller.cells.startNextRow();
    // #if WITH_UNICODE
    for (const character of line) {
      const point = character.charCodeAt(0);
      const isGlyph = point <= GLYPH_CODES;
      controller.put(isGlyph ? point % GLYPH_CODES : lookUp(character));
    }
    // #else
    for (const code of new TextEncoder().encode(line)) controller.put(code);
    // #endif
  }
}
