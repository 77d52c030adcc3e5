import type { Letter } from "../../compiler/plan/character.ts";
import type { CharacterPanel } from "./panel.ts";

/** The glyph slots: what each should show, and whose it is. */
export class SlotModel {
  /** Dot rows, by slot. Those that are missing may be anything. */
  rows: (number[] | undefined)[];
  /** The codes of letters in cells that the driver does not remember. */
  readonly held = new Set<number>();
  readonly #letters = new Map<number, Letter>();
  readonly #userSlots: Set<number>;

  constructor(private readonly panel: CharacterPanel) {
    this.rows = [...panel.glyphs];
    this.#userSlots = new Set(panel.glyphs.keys());
  }

  /** The code of the slot that holds a letter. */
  codeOf(letter: Letter): number | undefined {
    const slot = [...this.#letters].find(([, held]) => held === letter)?.[0];
    return slot === undefined ? undefined : slot * this.panel.glyphCodeStep;
  }

  /** The highest slot that is neither the user's nor in a cell. */
  freeSlot(remembered: (number | undefined)[]): number | undefined {
    return [...Array(this.panel.glyphSlots).keys()].findLast((slot) => {
      const code = slot * this.panel.glyphCodeStep;
      return !this.#userSlots.has(slot) && !this.held.has(code) && !remembered.includes(code);
    });
  }

  load(slot: number, letter: Letter): void {
    this.#letters.set(slot, letter);
    this.rows[slot] = letter.rows;
  }

  /** Makes a slot the user's, and returns the letter that it held. */
  claim(slot: number): Letter | undefined {
    const letter = this.#letters.get(slot);
    this.#letters.delete(slot);
    this.#userSlots.add(slot);
    return letter;
  }

  /** After `resume` the glyphs are as they were, and the driver cannot tell which are in sight. */
  inherit(earlier: SlotModel): void {
    this.rows = earlier.rows;
    for (let slot = 0; slot < this.panel.glyphSlots; slot++) {
      this.held.add(slot * this.panel.glyphCodeStep);
    }
  }

  /** A refresh loads the letters again, and the declared glyphs over any that replaced them. */
  refresh(): void {
    Object.assign(this.rows, this.panel.glyphs);
    for (const [slot, { rows }] of this.#letters) this.rows[slot] = rows;
  }
}
