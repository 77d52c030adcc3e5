import { codeOf, explain, joinGroup } from "./explain.ts";
import { type LineGroup, openChip } from "./gpio_chip.ts";

/** A Raspberry Pi's header, whose number depends on the model and kernel. */
const HEADER_LABELS = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];
/** Their numbers may have gaps. */
const MOST_CHIPS = 256;

/** The chip of a Raspberry Pi's header, or 0 on any other board. */
export function headerChip(): number {
  for (let number = 0; number < MOST_CHIPS; number++) {
    try {
      if (HEADER_LABELS.includes(openChip(number).label)) return number;
    } catch (error) {
      if (codeOf(error) === undefined) throw error;
    }
  }
  return 0;
}

/** GPIO lines that change together. The first is bit 0 of their levels. */
export class Lines {
  readonly #path: string;
  readonly #numbers: number[];
  readonly #group: LineGroup;
  /** Nothing while the lines are not outputs. */
  #levels: number | undefined;

  constructor(chipNumber: number, numbers: number[]) {
    this.#path = `/dev/gpiochip${chipNumber}`;
    this.#numbers = numbers;
    const chip = this.#explained(() => openChip(chipNumber));
    for (const line of numbers) {
      if (Number.isInteger(line) && line >= 0 && line < chip.lineCount) {
        continue;
      }
      const remedy = '"gpioinfo" lists its lines';
      throw new RangeError(`${this.#path}: it has no line ${line}. ${remedy}`);
    }
    this.#group = chip.group(numbers);
  }

  /** Drives the lines. */
  write(levels: number): void {
    if (levels === this.#levels) return;
    const call = this.#levels === undefined ? "configure" : "set";
    this.#explained(() => this.#group[call](levels));
    this.#levels = levels;
  }

  /** Makes the lines inputs, until the next `write`. */
  listen(): void {
    if (this.#levels !== undefined) this.claimAsInputs();
  }

  claimAsInputs(): void {
    this.#levels = undefined;
    this.#explained(() => this.#group.configure());
  }

  read(): number {
    return this.#explained(() => this.#group.get());
  }

  release(): void {
    this.#group.release();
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
