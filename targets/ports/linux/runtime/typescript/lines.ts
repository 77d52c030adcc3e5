import gpiod from "node-libgpiod";
import { explain, joinGroup } from "./explain.ts";

const CONSUMER = "lcdgen";

// The package frees a chip, and releases lines, when their objects are
// collected, in any order and whoever holds the lines by then. So none is.
const openChips = new Map<number, gpiod.Chip>();
const everyBulk: gpiod.Bulk[] = [];

/** GPIO lines that change together. The first is bit 0 of their levels. */
export class Lines {
  readonly #path: string;
  readonly #numbers: number[];
  readonly #bulk: gpiod.Bulk;
  #mode: "input" | "output" | undefined;
  #levels: number | undefined;

  constructor(chipNumber: number, numbers: number[]) {
    this.#path = `/dev/gpiochip${chipNumber}`;
    this.#numbers = numbers;
    const open = () => new gpiod.Chip(chipNumber);
    const chip = openChips.get(chipNumber) ?? this.#explained(open);
    openChips.set(chipNumber, chip);
    // The package crashes after it has refused a line, so it is never asked to.
    for (const line of numbers) {
      if (Number.isInteger(line) && line >= 0 && line < chip.numberOfLines) {
        continue;
      }
      const remedy = '"gpioinfo" lists its lines';
      throw new RangeError(`${this.#path}: it has no line ${line}. ${remedy}`);
    }
    this.#bulk = new gpiod.Bulk(chip, numbers);
    everyBulk.push(this.#bulk);
  }

  /** Drives the lines. */
  write(levels: number): void {
    if (levels === this.#levels) return;
    const values = this.#numbers.map((_, bit) => levels & (1 << bit) ? 1 : 0);
    if (this.#mode === "output") {
      this.#explained(() => this.#bulk.setValues(values));
    } else {
      this.release();
      this.#explained(() => this.#bulk.requestOutputMode(CONSUMER, values));
      this.#mode = "output";
    }
    this.#levels = levels;
  }

  /** Makes the lines inputs, until the next `write`. */
  listen(): void {
    if (this.#mode === "input") return;
    this.release();
    this.#explained(() => this.#bulk.requestInputMode(CONSUMER));
    this.#mode = "input";
  }

  read(): number {
    const values: number[] = this.#explained(() => this.#bulk.values);
    return values.reduce((levels, value, bit) => levels | (value << bit), 0);
  }

  release(): void {
    if (this.#mode !== undefined) this.#bulk.release();
    this.#mode = this.#levels = undefined;
  }

  #explained<T>(call: () => T): T {
    try {
      return call();
    } catch (error) {
      const lines = `line ${this.#numbers.join(" or ")}`;
      throw explain(error, this.#path, {
        ENOENT: 'no such device. Set gpioChip to one that "gpiodetect" lists',
        EACCES: joinGroup("gpio"),
        EBUSY: `${lines} is in use, or given twice. "gpioinfo" shows its user`,
      });
    }
  }
}
