import { diagnostic } from "../../dsl/diagnostic.ts";
import { hex } from "../../dsl/figures.ts";
import { refusal } from "../refusal.ts";
import type { Entry, Table, TableByte } from "../table.ts";

/** Takes a table's bytes in order, and refuses one that ends within a record. */
export class ByteReader {
  readonly #bytes: TableByte[];
  #next = 0;

  constructor(bytes: TableByte[]) {
    this.#bytes = bytes;
  }

  /** The byte that comes next, or one further ahead, if any does. */
  peek(ahead = 0): TableByte | undefined {
    return this.#bytes[this.#next + ahead];
  }

  /** Takes bytes that are known to be there. */
  skip(count: number): [TableByte, ...TableByte[]] {
    return this.#bytes.slice(this.#next, this.#next += count) as [TableByte];
  }

  /** Refuses a table that is at its end, and so lacks what is `missing`. */
  expectMore(missing: string, table: Table): void {
    if (this.peek() === undefined) this.take(missing, table.bytes.at(-1) ?? table);
  }

  /** Warns of any bytes after the `end` of a table. */
  noteRest(end: string, { warnings }: Table): void {
    const location = this.peek()?.location;
    if (location === undefined) return;
    const remedy =
      "the table's own driver does not send it either; check the counts and the dialect";
    warnings.push(diagnostic("not-imported", location, { what: `what follows ${end}`, remedy }));
  }

  /** The values of the next `count` bytes, which are the parameters of a command. */
  parameters(count: number, command: TableByte): number[] {
    return Array.from({ length: count }, (_, index) => {
      const missing = `parameter ${index + 1} of ${count} of command ${hex(command.value)}`;
      return this.take(missing, command).value;
    });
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
    const entry = { units: [code, ...this.parameters(count, command)], waitMs: 0, location, note };
    return { entry, isFlagged: count !== length };
  }
}
