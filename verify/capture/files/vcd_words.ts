import { CaptureError } from "../capture_error.ts";
import { FORMATS } from "./recording.ts";

const LONGEST_WORD = 4096;
const [SPACE, TAB, NEWLINE, RETURN] = [32, 9, 10, 13];

/** The words of a file. It holds one chunk and one word, however long the lines are. */
export class VcdWords {
  /** The file ended within a word. */
  cutShort = false;
  readonly #chunks: Iterator<Uint8Array>;
  readonly #decoder = new TextDecoder();
  #text = "";
  #index = 0;
  #line = 1;
  #column = 1;
  #place = { line: 1, column: 1, length: 1 };

  constructor(chunks: Iterable<Uint8Array>) {
    this.#chunks = chunks[Symbol.iterator]();
  }

  /** The next word, or nothing at the end of the file. */
  next(): string | undefined {
    let word = "";
    while (this.#index < this.#text.length || this.#refill()) {
      const code = this.#text.charCodeAt(this.#index);
      if (code === SPACE || code === NEWLINE || code === TAB || code === RETURN) {
        if (word !== "") return word;
        if (code === NEWLINE) [this.#line, this.#column] = [this.#line + 1, 0];
      } else {
        if (word === "") this.#place = { line: this.#line, column: this.#column, length: 0 };
        word += this.#text[this.#index];
        if (++this.#place.length > LONGEST_WORD) throw this.error("this is not VCD text");
      }
      this.#index++;
      this.#column++;
    }
    this.cutShort ||= word !== "";
    return word || undefined;
  }

  /** The first words up to the next `$end`, or nothing if the file ends before it. */
  untilEnd(): string[] | undefined {
    const kept: string[] = [];
    for (let word; (word = this.next()) !== undefined;) {
      if (word === "$end") return kept;
      if (kept.length < 32) kept.push(word);
    }
  }

  /** An error at the latest word. */
  error(message: string, help: string = FORMATS): CaptureError {
    return new CaptureError(message, help, { ...this.#place });
  }

  #refill(): boolean {
    do {
      const chunk = this.#chunks.next();
      if (chunk.done) return false;
      this.#text = this.#decoder.decode(chunk.value, { stream: true });
    } while (this.#text === "");
    this.#index = 0;
    return true;
  }
}
