import type { Letter } from "../../compiler/plan/character.ts";
import type { Call, Text } from "../calls/script.ts";
import { decodeUtf8 } from "./decode_utf8.ts";
import {
  type CharacterLook,
  DONE,
  type Expectation,
  isWithin,
  type Model,
  REFUSED,
  SILENT,
} from "./model.ts";
import type { CharacterPanel } from "./panel.ts";
import { type Cell, cellsOf, placeOf, ringColumn } from "./place_of.ts";
import { SlotModel } from "./slot_model.ts";

const BLANK = 0x20;
const GLYPH_CODES = 8;
const FULL = 255;
const SWITCHES = {
  set_display: "lit",
  set_backlight: "backlight",
  show_cursor: "underline",
  set_blink: "blink",
} as const;

/** One step of printing: a character code, a letter that needs a slot, or a new row. */
type Item = number | Letter | "\n";

interface State extends Omit<CharacterLook, "kind" | "cursor" | "cells" | "glyphs"> {
  /** Character codes by place, beyond the glass too. */
  memory: (number | undefined)[];
  /** What `resume` found in the places that have not been written since. It hides `memory`. */
  inherited?: Map<number, number | undefined>;
  slots: SlotModel;
  /** Outside the glass once a row is full. */
  column: number;
  row: number;
  shift: number;
  rightToLeft: boolean;
  autoscroll: boolean;
  /** Raw bytes were sent, which may have done anything. */
  isRaw: boolean;
  failed: boolean;
}

/** A character display: a grid of codes and a cursor. */
export class CharacterModel implements Model {
  /** The letters of the last text that found no free slot. */
  readonly crowdedOut = new Set<Letter>();
  #state: State;
  /** The places that the driver's shadow holds. */
  readonly #remembered: Set<number>;
  #isChanged = false;

  constructor(private readonly panel: CharacterPanel) {
    this.#state = initialState(panel);
    const cells = cellsOf(panel, panel.shadow ? panel.rowCells : 0).flat();
    this.#remembered = new Set(cells.map((cell) => placeOf(panel, cell)));
  }

  apply(call: Call): Expectation {
    if (!this.#accepts(call)) return REFUSED;
    const isPinChange = call[0] === "set_backlight" && this.panel.hasBacklightPin;
    const isRecovery = this.#state.failed && !isPinChange && call[0] !== "resume";
    if (isRecovery) this.#refresh();
    const expectation = this.#change(call);
    const showsCursor = this.#state.underline || this.#state.blink;
    return isRecovery || showsCursor ? { ...expectation, silent: false } : expectation;
  }

  fail(): void {
    const state = this.#state;
    state.failed = true;
    // Half a byte can become any instruction, and only the shadow and init's glyphs are sent again.
    state.slots.rows = [];
    if (!this.panel.shadow) this.#fill(undefined);
  }

  look(): CharacterLook | undefined {
    const { panel } = this;
    const { failed, isRaw, shift, slots, ...state } = this.#state;
    if (failed || isRaw) return undefined;
    const { lit, backlightColor, contrast, underline, blink } = state;
    const backlight = state.backlight && (backlightColor?.some((level) => level > 0) ?? true);
    const glass = cellsOf(panel, panel.columns);
    const cells = glass.map((row) => row.map((cell) => this.#codeAt(placeOf(panel, cell, shift))));
    const marked = placeOf(panel, this.#cursorCell());
    const cursor = glass.flat().find((cell) => placeOf(panel, cell, shift) === marked);
    const kind = "character";
    const light = { backlight, ...backlight && backlightColor && { backlightColor } };
    return { kind, lit, ...light, contrast, glyphs: slots.rows, underline, blink, cursor, cells };
  }

  #accepts(call: Call): boolean {
    const { columns, rowCells, rows, glyphSlots, contrastMax, hasTwoChips } = this.panel;
    switch (call[0]) {
      case "set_cursor":
        return isWithin(call[1], rowCells) && isWithin(call[2], rows);
      case "set_backlight_color":
        return [call[1], call[2], call[3]].every((level) => isWithin(level, FULL + 1));
      case "move_cursor":
        return isWithin(this.#state.column + call[1], rowCells);
      case "read":
        return isWithin(call[1], columns) && isWithin(call[2], rows) &&
          call[1] + call[3] <= columns;
      case "define_glyph":
        return isWithin(call[1], glyphSlots);
      case "set_contrast":
        return isWithin(call[1], contrastMax + 1);
      case "set_entry_mode":
        return !(call[2] && hasTwoChips);
      default:
        return true;
    }
  }

  #change(call: Call): Expectation {
    const state = this.#state;
    switch (call[0]) {
      case "print":
        return this.#print(this.#itemsOf(call[1]));
      case "write":
        return this.#type(call[1]);
      case "read":
        return { ...DONE, values: this.#read(call[1], call[2], call[3]) };
      case "set_cursor":
        [, state.column, state.row] = call;
        return SILENT;
      case "move_cursor":
        state.column += call[1];
        return SILENT;
      case "init":
        this.#state = initialState(this.panel);
        break;
      case "resume": {
        const inherited = new Map(state.memory.map((_, place) => [place, this.#codeAt(place)]));
        this.#state = { ...initialState(this.panel), inherited };
        this.#state.slots.inherit(state.slots);
        break;
      }
      case "pulse_reset":
        state.failed = true;
        break;
      case "refresh":
        this.#refresh();
        break;
      case "clear":
        this.#fill(BLANK);
        state.slots.held.clear();
        state.isRaw = false;
        state.column = state.row = state.shift = 0;
        break;
      case "home":
        state.column = state.row = state.shift = 0;
        break;
      case "shift_display":
        state.shift += call[1];
        break;
      case "define_glyph":
        this.#claim(call[1]);
        state.slots.rows[call[1]] = call[2];
        break;
      case "set_entry_mode":
        [, state.rightToLeft, state.autoscroll] = call;
        break;
      case "set_display":
      case "set_backlight":
      case "show_cursor":
      case "set_blink":
        state[SWITCHES[call[0]]] = call[1];
        break;
      case "set_backlight_color":
        state.backlightColor = [call[1], call[2], call[3]].map((level) => {
          return level > 0 && this.panel.colorLight === "switched" ? FULL : level;
        });
        break;
      case "set_contrast":
        state.contrast = call[1];
        break;
      case "send_command":
      case "send_data":
        state.isRaw = true;
        // A data byte lands wherever the controller points, which may be inside a glyph.
        state.slots.rows = [];
    }
    return DONE;
  }

  #codeAt(place: number): number | undefined {
    const { inherited, memory } = this.#state;
    return inherited?.has(place) ? inherited.get(place) : memory[place];
  }

  #fill(code: number | undefined): void {
    this.#state.inherited = undefined;
    this.#state.memory = memoryOf(this.panel, code);
  }

  #refresh(): void {
    const state = this.#state;
    if (this.panel.shadow) {
      state.memory = state.memory.map((code, place) => this.#remembered.has(place) ? code : BLANK);
      state.inherited = undefined;
      state.slots.held.clear();
    } else if (state.isRaw) {
      // What was printed since a raw byte may have landed anywhere.
      this.#fill(undefined);
    }
    Object.assign(state, { failed: false, isRaw: false });
    state.slots.refresh();
  }

  #read(column: number, row: number, count: number): (number | undefined)[] | undefined {
    if (this.#state.isRaw) return undefined;
    return cellsOf(this.panel, column + count)[row]!.slice(column)
      .map((cell) => this.#codeAt(placeOf(this.panel, cell)));
  }

  #itemsOf(text: Text): Item[] {
    const { charset } = this.panel;
    if (!charset) {
      const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
      return [...bytes].filter((code) => code !== 13).map((code) => code === 10 ? "\n" : code);
    }
    return [...decodeUtf8(text).replaceAll("\r", "")].map((each) => {
      if (each <= "\b") return each.charCodeAt(0) % GLYPH_CODES;
      if (each === "\n") return each;
      return charset.letters?.get(each) ?? charset.codes.get(each) ?? charset.fallback;
    });
  }

  /** A second pass gives its letters the slots of those that the first has overwritten. */
  #print(items: Item[]): Expectation {
    const state = this.#state;
    const { column, row } = state;
    const first = this.#type(items);
    const canRepeat = this.panel.shadow && !state.autoscroll && this.#freeSlot() !== undefined;
    if (this.crowdedOut.size === 0 || !canRepeat) return first;
    Object.assign(state, { column, row });
    this.#type(items);
    return DONE;
  }

  #type(items: Item[]): Expectation {
    const { panel } = this;
    const state = this.#state;
    const step = state.rightToLeft ? -1 : 1;
    const isAllSent = !panel.shadow || state.isRaw || state.autoscroll || state.inherited;
    this.#isChanged = false;
    this.crowdedOut.clear();
    for (const item of items) {
      if (typeof item === "number" && item < 2 * GLYPH_CODES) {
        this.#claim(Math.floor(item % GLYPH_CODES / panel.glyphCodeStep));
      }
      const isFull = (): boolean => !state.autoscroll && !isWithin(state.column, panel.rowCells);
      if (item === "\n" || (isFull() && panel.wraps)) this.#startNextRow();
      if (item === "\n" || isFull()) continue;
      if (state.autoscroll) state.column = ringColumn(panel, state);
      const place = placeOf(panel, state);
      const code = typeof item === "number" ? item : this.#codeOf(item);
      if (!this.#remembered.has(place)) state.slots.held.add(code);
      this.#isChanged ||= state.memory[place] !== code;
      state.inherited?.delete(place);
      state.memory[place] = code;
      state.column += step;
      if (state.autoscroll) state.shift -= step;
    }
    return isAllSent || this.#isChanged ? DONE : SILENT;
  }

  #freeSlot(): number | undefined {
    const { slots, memory } = this.#state;
    return slots.freeSlot([...this.#remembered].map((place) => memory[place]));
  }

  #codeOf(letter: Letter): number {
    const { slots } = this.#state;
    const slot = slots.codeOf(letter) === undefined ? this.#freeSlot() : undefined;
    if (slot !== undefined) slots.load(slot, letter);
    this.#isChanged ||= slot !== undefined;
    const code = slots.codeOf(letter);
    if (code === undefined) this.crowdedOut.add(letter);
    return code ?? letter.base;
  }

  /** A letter moves out of a slot that the user takes, where the driver knows its cells. */
  #claim(slot: number): void {
    const { slots, memory } = this.#state;
    const letter = slots.claim(slot);
    if (letter === undefined) return;
    for (const place of this.#remembered) {
      if (memory[place] !== slot * this.panel.glyphCodeStep) continue;
      memory[place] = this.#codeOf(letter);
      this.#isChanged = true;
    }
  }

  /** After the last row the cursor stays outside, and so text is dropped. Autoscroll drops none. */
  #startNextRow(): void {
    const state = this.#state;
    if (state.row < this.panel.rows - 1) {
      state.row++;
      state.column = state.rightToLeft ? this.panel.columns - 1 : 0;
    } else if (!state.autoscroll) {
      state.column = this.panel.rowCells;
    }
  }

  #cursorCell(): Cell {
    const { column, row, rightToLeft, autoscroll } = this.#state;
    const { rowCells, rows, wraps } = this.panel;
    if (autoscroll || isWithin(column, rowCells)) return { column, row };
    const [first, last] = rightToLeft ? [rowCells - 1, 0] : [0, rowCells - 1];
    return wraps && row < rows - 1 ? { column: first, row: row + 1 } : { column: last, row };
  }
}

function initialState(panel: CharacterPanel): State {
  return {
    ...panel.initial,
    lit: true,
    backlight: panel.hasBacklight || undefined,
    backlightColor: panel.colorLight && [FULL, FULL, FULL],
    contrast: undefined,
    memory: memoryOf(panel, BLANK),
    slots: new SlotModel(panel),
    column: 0,
    row: 0,
    shift: 0,
    isRaw: false,
    failed: false,
  };
}

function memoryOf(
  { rows, shiftPeriod }: CharacterPanel,
  code: number | undefined,
): State["memory"] {
  return Array.from({ length: Math.max(2, rows) * shiftPeriod }, () => code);
}
