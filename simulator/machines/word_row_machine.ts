import type { InstructionFacts } from "../../dsl/datasheet/datasheet_schema.ts";
import type { NumberRole } from "../../dsl/datasheet/role_schema.ts";
import { type ChipParts, fillNoise, type Machine, type Picture } from "./machine.ts";

/** Marks a byte that the host has not written. */
const NOISE_BIT = 8;
const SPACE = 0x20;

/**
 * A monochrome controller whose memory is rows of 16-bit words, with the left pixel in the top bit.
 * It also has text, which lies over the picture. That is not drawn, but is told of unless it is blank.
 */
export class WordRowMachine implements Machine {
  readonly takes = "pixels";
  readonly counters: NumberRole[] = ["column", "row", "address"];
  readonly #parts: ChipParts;
  readonly #rowBytes: number;
  readonly #memory: Uint16Array;
  /** The memory that the last address was in. */
  #target: "pixels" | "text" | "glyphs" = "text";
  #firstByte?: number;
  #hasText = false;

  constructor(parts: ChipParts) {
    this.#parts = parts;
    this.#rowBytes = parts.mounting.memory.width / 8;
    this.#memory = new Uint16Array(this.#rowBytes * parts.mounting.memory.height);
  }

  execute(action: InstructionFacts["does"]): void {
    if (action === undefined) return;
    this.#firstByte = undefined;
    this.#target = action === "address" ? "pixels" : action === "cgram_address" ? "glyphs" : "text";
    if (action === "clear") this.#hasText = false;
  }

  /** After a row's last word comes its first. */
  store(units: ArrayLike<number>, from: number, to: number): void {
    const { fields } = this.#parts;
    for (let index = from; index < to; index++) {
      const byte = units[index]!;
      if (this.#target !== "pixels") this.#hasText ||= this.#target === "text" && byte !== SPACE;
      else if (this.#firstByte === undefined) this.#firstByte = byte;
      else {
        const word = fields.number("column") ?? 0;
        const at = (fields.number("row") ?? 0) * this.#rowBytes + 2 * word;
        [this.#memory[at], this.#memory[at + 1]] = [this.#firstByte, byte];
        this.#firstByte = undefined;
        fields.setNumber("column", (word + 1) % (this.#rowBytes / 2));
      }
    }
  }

  scramble(seed: number): void {
    fillNoise(this.#memory, seed, 0xFF, 1 << NOISE_BIT);
    this.#hasText = true;
  }

  noiseShown(): number {
    return this.#scan(() => NOISE_BIT).reduce((sum, noise) => sum + noise, 0);
  }

  picture(canvas?: Uint16Array): Picture {
    const problems = this.#hasText
      ? ["the text memory is not blank, and shows over the picture"]
      : [];
    return { kind: "monochrome", pixels: this.#scan((x) => 7 - x % 8, canvas), problems };
  }

  /** Gives each pixel one bit of its byte. Rows beyond those that are shown lie to the right. */
  #scan(bitOf: (x: number) => number, canvas?: Uint16Array): Uint16Array {
    const { facts, fields, mounting: { width, height, memory } } = this.#parts;
    const shown = facts.memory.word_rows!;
    const scroll = fields.number("scroll") ?? 0;
    const pixels = canvas ?? new Uint16Array(width * height);
    for (let y = 0; y < height; y++) {
      const start = (y % shown + scroll) % memory.height * this.#rowBytes;
      const left = Math.floor(y / shown) * width;
      for (let x = left; x < left + width; x++) {
        pixels[y * width + x - left] = this.#memory[start + (x >> 3)]! >> bitOf(x) & 1;
      }
    }
    return pixels;
  }
}
