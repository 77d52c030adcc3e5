import type { Cells } from "./character_cells.ts";

declare const GLYPH_SLOTS: number, GLYPH_CODES: number, CODE_STEP: number, BLANK: number;
declare const FIRST_ROM_CODE: number, FIRST_LETTER: number, DECLARED_SLOTS: number;
declare const LETTERS: [rows: number[], base: number][];

/** Loads the letters that the spec adds into the glyph slots that are free. */
export class Letters {
  /** The letter that each slot holds. */
  readonly #slots = Array<number | undefined>(GLYPH_SLOTS).fill(undefined);
  /** A bit for each slot that the program has taken. */
  #userSlots = DECLARED_SLOTS;
  // #if WITH_SHADOW
  /** A base letter has stood in during this call. */
  #lacksSlot = false;
  // #endif
  readonly #cells: Cells;

  constructor(cells: Cells) {
    this.#cells = cells;
  }

  // #if WITH_SHADOW
  /** Runs `putText` again, if it has freed the slots that its letters lacked. */
  print(putText: () => void): void {
    const cells = this.#cells;
    const { column, row } = cells;
    this.#lacksSlot = false;
    putText();
    if (!this.#lacksSlot || cells.scrolls || this.#freeSlot() < 0) return;
    // #if WITH_STREAMING
    cells.flush();
    // #endif
    Object.assign(cells, { column, row });
    putText();
  }

  // #endif
  /** Shows a character code or a letter. */
  put(code: number): void {
    if (code >= FIRST_LETTER) {
      code = this.#cells.hasRoom ? this.#codeOf(code) : BLANK;
    } else if (code < FIRST_ROM_CODE) {
      this.claim(Math.floor(code % GLYPH_CODES / CODE_STEP));
    }
    this.#cells.put(code);
  }

  // #if WITH_SHADOW
  /** Gives a slot to the program. A letter that shows through it moves out. */
  // #else
  /** Gives a slot to the program. */
  // #endif
  claim(slot: number): void {
    // #if WITH_SHADOW
    const [letter, code] = [this.#slots[slot], slot * CODE_STEP];
    // #endif
    this.#slots[slot] = undefined;
    this.#userSlots |= 1 << slot;
    // #if WITH_SHADOW
    if (letter === undefined || !this.#cells.shadow.includes(code)) return;
    this.#cells.replace(code, this.#codeOf(letter));
    // #endif
  }

  /** Follows a restart, after which the address counter counts up. */
  resend(): void {
    for (const [slot, letter] of this.#slots.entries()) {
      if (letter === undefined) continue;
      this.#cells.sendGlyph(slot, LETTERS[letter - FIRST_LETTER]![0]);
    }
  }

  /** The highest slot that is not the program's and that no cell shows, or -1. */
  #freeSlot(): number {
    let slot = GLYPH_SLOTS - 1;
    while (slot >= 0 && !this.#isFree(slot)) slot--;
    return slot;
  }

  #isFree(slot: number): boolean {
    const code = slot * CODE_STEP;
    // #if WITH_SHADOW
    if (this.#cells.shadow.includes(code)) return false;
    // #endif
    return !(this.#userSlots >> slot & 1) && !this.#cells.heldCodes.has(code);
  }

  /** The code that shows a letter, which is loaded unless a slot holds it. */
  #codeOf(letter: number): number {
    let slot = this.#slots.indexOf(letter);
    if (slot < 0) {
      const [rows, base] = LETTERS[letter - FIRST_LETTER]!;
      slot = this.#freeSlot();
      // #if WITH_SHADOW
      if (slot < 0) this.#lacksSlot = true;
      // #endif
      if (slot < 0) return base;
      // #if WITH_STREAMING
      // The run may take the slot's last letter off the glass.
      this.#cells.flush();
      // #endif
      this.#slots[slot] = letter;
      this.#cells.loadGlyph(slot, rows);
    }
    // #if !WITH_SHADOW
    this.#cells.heldCodes.add(slot * CODE_STEP);
    // #endif
    return slot * CODE_STEP;
  }
}
