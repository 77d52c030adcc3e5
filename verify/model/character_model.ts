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
import { type Cell, shiftedCell } from "./shifted_cell.ts";

const BLANK = 0x20;
const SWITCHES = {
  set_display: "lit",
  set_backlight: "backlight",
  show_cursor: "underline",
  set_blink: "blink",
} as const;

/** `cells` are as they were written, before any shift. */
interface State extends Omit<CharacterLook, "kind" | "cursor"> {
  /** Outside the glass once a row is full. */
  column: number;
  row: number;
  shift: number;
  /** What the memory holds beyond the glass, and a shift brings in. */
  hidden: number | undefined;
  rightToLeft: boolean;
  autoscroll: boolean;
  /** Raw bytes were sent, which may have done anything. */
  isRaw: boolean;
  failed: boolean;
}

/** A character display: a grid of codes and a cursor. */
export class CharacterModel implements Model {
  #state: State;

  constructor(private readonly panel: CharacterPanel) {
    this.#state = initialState(panel);
  }

  apply(call: Call): Expectation {
    if (!this.#accepts(call)) return REFUSED;
    const isPinChange = call[0] === "set_backlight" && this.panel.hasBacklightPin;
    const isRecovery = this.#state.failed && !isPinChange;
    if (isRecovery) this.#refresh();
    const expectation = this.#change(call);
    const showsCursor = this.#state.underline || this.#state.blink;
    return isRecovery || showsCursor ? { ...expectation, silent: false } : expectation;
  }

  fail(): void {
    const state = this.#state;
    state.failed = true;
    // Half a byte can become any instruction, and only the shadow and init's glyphs are sent again.
    state.glyphs = [];
    if (!this.panel.shadow) this.#fill(undefined);
  }

  look(): CharacterLook | undefined {
    const { failed, isRaw, cells, shift, hidden, ...state } = this.#state;
    if (failed || isRaw) return undefined;
    const { lit, backlight, contrast, glyphs, underline, blink } = state;
    const shifted = cells.map((codes, row) =>
      codes.map((_, column) => {
        const origin = shiftedCell(this.panel, { column, row }, -shift);
        return origin ? cells[origin.row]?.[origin.column] : hidden;
      })
    );
    const cursor = shiftedCell(this.panel, this.#cursorCell(), shift);
    const kind = "character";
    return { kind, lit, backlight, contrast, glyphs, underline, blink, cursor, cells: shifted };
  }

  #accepts(call: Call): boolean {
    const { columns, rows, glyphSlots, contrastMax, hasTwoChips } = this.panel;
    switch (call[0]) {
      case "set_cursor":
        return isWithin(call[1], columns) && isWithin(call[2], rows);
      case "move_cursor":
        return isWithin(this.#state.column + call[1], columns);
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
        return this.#type(this.#codesOf(call[1]));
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
      case "refresh":
        this.#refresh();
        break;
      case "clear":
        this.#fill(BLANK);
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
        state.glyphs[call[1]] = call[2];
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
      case "set_contrast":
        state.contrast = call[1];
        break;
      case "send_command":
      case "send_data":
        state.isRaw = true;
        // A data byte lands wherever the controller points, which may be inside a glyph.
        state.glyphs = [];
    }
    return DONE;
  }

  #fill(code: number | undefined): void {
    this.#state.cells = grid(this.panel, code);
    this.#state.hidden = code;
  }

  #refresh(): void {
    // What was printed since a raw byte may have landed anywhere.
    if (this.#state.isRaw && !this.panel.shadow) this.#fill(undefined);
    Object.assign(this.#state, { failed: false, isRaw: false });
    // This runs init's steps again, which load the declared glyphs over any that replaced them.
    Object.assign(this.#state.glyphs, this.panel.glyphs);
  }

  #read(column: number, row: number, count: number): (number | undefined)[] | undefined {
    return this.#state.isRaw ? undefined : this.#state.cells[row]?.slice(column, column + count);
  }

  #codesOf(text: Text): (number | "\n")[] {
    const { charset } = this.panel;
    if (!charset) {
      const bytes = typeof text === "string" ? new TextEncoder().encode(text) : text;
      return [...bytes].map((code) => code === 10 ? "\n" : code);
    }
    return [...decodeUtf8(text)].map((each) =>
      each === "\n" ? each : charset.codes.get(each) ?? charset.fallback
    );
  }

  #type(codes: (number | "\n")[]): Expectation {
    const state = this.#state;
    const step = state.rightToLeft ? -1 : 1;
    let isChanged = !this.panel.shadow || state.isRaw || state.autoscroll;
    for (const code of codes) {
      if (code === "\n" || !isWithin(state.column, this.panel.columns)) this.#startNextRow();
      const cells = state.cells[state.row];
      if (code === "\n" || !cells || !isWithin(state.column, cells.length)) continue;
      isChanged ||= cells[state.column] !== code;
      cells[state.column] = code;
      state.column += step;
      if (state.autoscroll) state.shift -= step;
    }
    return isChanged ? DONE : SILENT;
  }

  /** After the last row the cursor stays outside the glass, and so text is dropped. */
  #startNextRow(): void {
    const state = this.#state;
    if (state.row === this.panel.rows - 1) {
      state.column = this.panel.columns;
    } else {
      state.row++;
      state.column = state.rightToLeft ? this.panel.columns - 1 : 0;
    }
  }

  #cursorCell(): Cell {
    const { column, row, rightToLeft } = this.#state;
    const { columns, rows } = this.panel;
    if (isWithin(column, columns)) return { column, row };
    const [first, last] = rightToLeft ? [columns - 1, 0] : [0, columns - 1];
    return row < rows - 1 ? { column: first, row: row + 1 } : { column: last, row };
  }
}

function initialState(panel: CharacterPanel): State {
  return {
    ...panel.initial,
    lit: true,
    backlight: panel.hasBacklight || undefined,
    contrast: undefined,
    cells: grid(panel, BLANK),
    glyphs: [...panel.glyphs],
    column: 0,
    row: 0,
    shift: 0,
    hidden: BLANK,
    isRaw: false,
    failed: false,
  };
}

function grid({ columns, rows }: CharacterPanel, code: number | undefined): State["cells"] {
  return Array.from({ length: rows }, () => Array.from({ length: columns }, () => code));
}
