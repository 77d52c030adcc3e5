import type { BusRow } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import type { Minimum } from "../monitor/monitor.ts";
import type { I8080Pins } from "../wire_event.ts";

type Times = NonNullable<BusRow<"i8080">["read"]>;

/** The read cycles of an 8080-style bus. */
export class I8080Reads {
  /** What the chip drives. */
  value = 0;
  #isReading = false;
  #fallNs = -Infinity;
  #riseNs = -Infinity;

  constructor(private readonly chip: Chip, private readonly row: BusRow<"i8080">) {}

  /** Follows the pins. RS last changed at `controlNs`. */
  setPins({ timeNs, rs, wr, cs, rd = true, isReleased }: I8080Pins, controlNs: number): void {
    const { monitor } = this.chip.parts;
    const isReading = !rd && !cs;
    if (isReading) {
      const expected = "released data lines and /WR high while /RD is low";
      monitor.check(
        { rule: "bus-contention", expected, source: this.row.source },
        (!isReleased || !wr) && "the host drives them",
      );
    }
    if (isReading && !this.#isReading) {
      this.#atLeast("setup-time", "address_setup", "of steady RS before /RD", timeNs - controlNs);
      this.#atLeast("pulse-width", "high", "of /RD high", timeNs - this.#riseNs);
      this.#atLeast(
        "cycle-time",
        "cycle",
        "from one pulse of /RD to the next",
        timeNs - this.#fallNs,
      );
      this.#fallNs = timeNs;
      this.value = this.chip.read(rs);
    } else if (!isReading && this.#isReading) {
      this.#atLeast("pulse-width", "low", "of /RD low", timeNs - this.#fallNs);
      this.#riseNs = timeNs;
    }
    this.#isReading = isReading;
  }

  /** The host looks at the data lines. */
  sample(timeNs: number): void {
    const sinceNs = this.#isReading ? timeNs - this.#fallNs : 0;
    this.#atLeast("read-timing", "delay", "from the fall of /RD to the sample", sinceNs);
  }

  #atLeast(rule: Minimum["rule"], time: keyof Times, expected: string, actualNs: number): void {
    const { read, source } = this.row;
    if (read) this.chip.parts.monitor.atLeast({ rule, ns: read[time], expected, source }, actualNs);
  }
}
