import { type BusRow, busRows } from "../bus_rows.ts";
import type { Chip } from "../chip/chip.ts";
import { CharacterMachine } from "../machines/character_machine.ts";
import type { Demand, Minimum, Monitor } from "../monitor/monitor.ts";
import type { ParallelPins, WireEvent } from "../wire_event.ts";
import { type Bus, strobeMinimums } from "./bus.ts";

const BUSY_FLAG = 0x80;

/** One chip's side of an HD44780-style bus. Writes are latched as its E falls. */
export class ParallelBus implements Bus {
  readonly #chip: Chip;
  readonly #monitor: Monitor;
  readonly #width: 4 | 8;
  readonly #stuckBusy: boolean;
  readonly #row: BusRow<"parallel">;
  readonly #least: ReturnType<typeof strobeMinimums> & Record<"pulse" | "readDelay", Minimum>;
  #pins: Pick<ParallelPins, "rs" | "rw" | "e" | "data">;
  #controlNs = -Infinity;
  #dataNs = -Infinity;
  #riseNs = -Infinity;
  #fallNs = -Infinity;
  #latchNs = -Infinity;
  /** The byte that is being read, of which 4-bit mode gives half a pulse. */
  #readValue = 0;
  /** How many instruction pulses in a row have had DB7 to DB4 low. */
  #zeros = 0;
  /** The host did not mean this pulse, or could not finish it. */
  #excused: boolean;

  /** `startsHigh`: every line is high at first, as behind an expander that was just powered. */
  constructor(chip: Chip, width: 4 | 8, stuckBusy: boolean, startsHigh: boolean) {
    const { facts, board, monitor } = chip.parts;
    this.#chip = chip;
    this.#monitor = monitor;
    this.#width = width;
    this.#stuckBusy = stuckBusy;
    [this.#row] = busRows(facts, "parallel", board.supply);
    const { pulse, read_delay, source } = this.#row;
    this.#least = {
      ...strobeMinimums(this.#row, "E"),
      pulse: { rule: "pulse-width", expected: "of E high", ns: pulse, source },
      readDelay: {
        rule: "read-timing",
        expected: "from E high to a sample",
        ns: read_delay,
        source,
      },
    };
    this.#pins = { rs: startsHigh, rw: startsHigh, e: startsHigh, data: undefined };
    this.#excused = startsHigh;
  }

  feed(event: WireEvent): void {
    if (event.kind === "parallel") this.#setPins(event, this.#chip.index ? event.e2 : event.e);
    else if (event.kind === "sample" && this.driving) {
      this.#monitor.atLeast(this.#least.readDelay, event.timeNs - this.#riseNs);
    }
  }

  /** The chip drives the data lines. */
  get driving(): boolean {
    return this.#pins.e && this.#pins.rw && this.#riseNs > -Infinity;
  }

  /** The wired data lines. They are pulled up while nothing drives them. */
  output(): number {
    const byte = this.#chip.nibble === undefined ? this.#readValue : this.#readValue << 4 & 0xFF;
    return (this.driving ? byte : 0xFF) >> 8 - this.#width;
  }

  excuse(): void {
    this.#excused = this.#pins.e;
  }

  #setPins({ timeNs, rs, rw, data }: ParallelPins, e: boolean): void {
    const monitor = this.#monitor;
    const before = this.#pins;
    const excused = this.#excused && !e;
    if (before.e && !e) this.#fall(timeNs);
    if (rs !== before.rs || rw !== before.rw) {
      this.#controlNs = timeNs;
      if (before.e && e) monitor.check(this.#least.addressHold, "a change during the pulse");
      else if (!excused) monitor.atLeast(this.#least.addressHold, timeNs - this.#fallNs);
    }
    if (data !== before.data) {
      this.#dataNs = timeNs;
      if (!excused) monitor.atLeast(this.#least.dataHold, timeNs - this.#latchNs);
    }
    this.#pins = { rs, rw, e, data };
    if (!before.e && e) this.#rise(timeNs);
    if (this.driving) {
      const fault = data !== undefined && "the host drives them too";
      monitor.check(this.#demand("bus-contention", "data lines released for a read"), fault);
    }
  }

  #rise(timeNs: number): void {
    const { machine, nibble, readiness } = this.#chip;
    this.#monitor.atLeast(this.#least.addressSetup, timeNs - this.#controlNs);
    this.#monitor.atLeast(this.#least.cycle, timeNs - this.#riseNs);
    this.#riseNs = timeNs;
    if (!this.#pins.rw || nibble !== undefined || !(machine instanceof CharacterMachine)) return;
    const flag = this.#stuckBusy || readiness.busy ? BUSY_FLAG : 0;
    this.#readValue = this.#pins.rs ? machine.peek() : flag | machine.address;
  }

  #fall(timeNs: number): void {
    const { rs, rw, data } = this.#pins;
    this.#excused = false;
    // An expander's pulse from power-on is a read that the chip, still in reset, does not see.
    if (rw && this.#riseNs === -Infinity) return;
    this.#fallNs = timeNs;
    this.#monitor.atLeast(this.#least.pulse, timeNs - this.#riseNs);
    if (rw) return this.#endRead(rs, timeNs);
    this.#latchNs = timeNs;
    this.#monitor.atLeast(this.#least.dataSetup, timeNs - this.#dataNs);
    this.#monitor.check(
      this.#demand("bus-contention", "data lines driven for a write"),
      data === undefined && "they float",
    );
    // The four lines that are not wired count as low.
    this.#latch(rs, (data ?? 0xFF) << 8 - this.#width & 0xFF, timeNs);
  }

  #latch(isData: boolean, lines: number, timeNs: number): void {
    const chip = this.#chip;
    const eightBit = chip.parts.fields.is("eight_bit", true);
    if (isData) {
      this.#monitor.check(
        this.#demand("bus-mode", `data only in ${this.#width}-bit mode`),
        eightBit !== (this.#width === 8) && `data in ${eightBit ? 8 : 4}-bit mode`,
      );
    }
    const first = chip.nibble;
    if (eightBit) chip.write({ isData, value: lines, loneNibble: this.#width === 4 });
    else if (first !== undefined) {
      chip.nibble = undefined;
      chip.write({ isData, value: first.value | lines >> 4, startNs: first.timeNs });
    } else if (chip.accepts({ isData, value: lines & 0xF0, loneNibble: true })) {
      chip.nibble = { value: lines & 0xF0, timeNs };
    }
    this.#zeros = isData || lines >> 4 !== 0 ? 0 : this.#zeros + 1;
    if (
      this.#zeros >= (this.#row.sync_zeros ?? Infinity) && !chip.parts.fields.is("eight_bit", true)
    ) {
      chip.nibble ??= { value: 0, timeNs };
    }
  }

  #endRead(isData: boolean, timeNs: number): void {
    const chip = this.#chip;
    if (chip.nibble === undefined) {
      if (isData) chip.readiness.accepts();
      if (!chip.parts.fields.is("eight_bit", true)) {
        chip.nibble = { value: this.#readValue & 0xF0, timeNs };
        return;
      }
    }
    chip.nibble = undefined;
    if (isData && chip.machine instanceof CharacterMachine) chip.machine.advance();
    this.#monitor.record({
      kind: "read",
      timeNs,
      chip: chip.index,
      isData,
      value: this.#readValue,
    });
    if (isData) chip.readiness.occupy("data", "read data");
  }

  #demand(rule: Demand["rule"], expected: string): Demand {
    return { rule, expected, source: this.#row.source };
  }
}
