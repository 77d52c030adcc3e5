import { hex } from "../../dsl/figures.ts";
import { refusal } from "../refusal.ts";
import type { Entry, TableByte } from "../table.ts";

/** Takes a table's bytes in order, and refuses one that ends within a record. */
export class ByteReader {
  readonly #bytes: TableByte[];
  #next = 0;

  constructor(bytes: TableByte[]) {
    this.#bytes = bytes;
  }

  /** The byte that comes next, if any does. */
  peek(): TableByte | undefined {
    return this.#bytes[this.#next];
  }

  /** The next byte. If there is none, `missing` says what it would be, and `at` is marked. */
  take(missing: string, at: Pick<TableByte, "location">): TableByte {
    const byte = this.#bytes[this.#next++];
    if (byte === undefined) throw refusal("truncated-table", at.location, { missing });
    return byte;
  }

  /** A command, a length byte whose `countMask` counts the parameters, and those parameters. */
  record(countMask: number): { entry: Entry; isFlagged: boolean } {
    const command = this.#bytes[this.#next++]!;
    const { value: code, location, note } = command;
    const length = this.take(`the length byte of command ${hex(code)}`, command).value;
    const count = length & countMask;
    const parameters = Array.from({ length: count }, (_, index) => {
      return this.take(`parameter ${index + 1} of ${count} of command ${hex(code)}`, command).value;
    });
    const entry = { units: [code, ...parameters], waitMs: 0, location, note };
    return { entry, isFlagged: count !== length };
  }
}
