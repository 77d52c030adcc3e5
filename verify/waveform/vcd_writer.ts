import type { Signal } from "../../dsl/buses/signals.ts";
import { formatFrequency, formatTime } from "../../dsl/figures.ts";
import { lineOf } from "./lines.ts";

const FIRST_CODE = "A".charCodeAt(0);
/** Lines are joined in batches, as millions of small strings would take far more room. */
const BATCH = 4096;

/** Writes a Value Change Dump of one-bit signals, the only kind that sigrok reads. */
export class VcdWriter {
  readonly #wires: { line: number; code: string }[];
  readonly #tickNs: number;
  readonly #batches: string[];
  #lines: string[] = [];
  #tick = 0;
  #levels: number;
  #written?: number;

  /** `tickNs` is a power of ten. */
  constructor(title: string, signals: Signal[], tickNs: number, levels: number) {
    this.#tickNs = tickNs;
    this.#levels = levels;
    this.#wires = signals.map((signal, index) => {
      return { line: lineOf(signal), code: String.fromCharCode(FIRST_CODE + index) };
    });
    this.#batches = [
      "$version lcdgen $end",
      `$comment ${title}. Sampled at ${formatFrequency(1e9 / tickNs)} $end`,
      `$timescale ${formatTime(tickNs)} $end`,
      "$scope module lcd $end",
      ...signals.map((signal, index) => `$var wire 1 ${this.#wires[index]!.code} ${signal} $end`),
      "$upscope $end",
      "$enddefinitions $end",
    ];
  }

  /** Gives the lines in `mask` their `levels`. Of changes within one tick, the last one counts. */
  set(timeNs: number, mask: number, levels: number): void {
    const tick = Math.round(timeNs / this.#tickNs);
    if (tick > this.#tick) {
      this.#flush();
      this.#tick = tick;
    }
    this.#levels = this.#levels & ~mask | levels & mask;
  }

  /** The whole file, which lasts until `timeNs`. */
  end(timeNs: number): string {
    this.#flush();
    const last = Math.max(this.#tick + 1, Math.round(timeNs / this.#tickNs));
    return [...this.#batches, ...this.#lines, `#${last}\n`].join("\n");
  }

  #flush(): void {
    const changed = this.#written === undefined ? ~0 : this.#written ^ this.#levels;
    this.#written = this.#levels;
    let changes = "";
    for (const { line, code } of this.#wires) {
      if (changed & line) changes += `\n${this.#levels & line ? 1 : 0}${code}`;
    }
    if (changes !== "") this.#lines.push(`#${this.#tick}${changes}`);
    if (this.#lines.length < BATCH) return;
    this.#batches.push(this.#lines.join("\n"));
    this.#lines = [];
  }
}
