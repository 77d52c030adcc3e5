import { hex } from "../../../dsl/figures.ts";
import type { Demand } from "../../monitor/monitor.ts";
import type { ChipParts } from "../machine.ts";

const OWN = "the panel's own waveform";
const FROM_HOST = "a waveform or a voltage from the host";
const OTHER_SETTING = "remove the step that sets it. If the panel's maker gives that value, " +
  "state it under `glass.needs` in a datasheet file for the panel";

/** Where the waveform that an e-paper chip holds has come from. */
export class Waveform {
  readonly #parts: ChipParts;
  /** What is wrong with the temperature and the waveform that the chip holds, if anything. */
  #temperatureFault: string | false = false;
  #fault: string | false = false;

  constructor(parts: ChipParts) {
    this.#parts = parts;
  }

  reset(): void {
    this.#temperatureFault = "the one for a temperature that was never measured";
    this.#fault = "none was loaded";
  }

  /** A later load may replace what the host writes, but not all of it, so a spec may not try. */
  write(): void {
    this.#fault = FROM_HOST;
    if (!this.#parts.board.isAsDescribed) this.#check({ expected: OWN }, FROM_HOST);
  }

  writeTemperature(): void {
    this.#temperatureFault = "the one for a temperature that the host has written";
  }

  sense(): void {
    this.#temperatureFault = !this.#parts.fields.is("senses_temperature", true) &&
      "the one for a temperature that the chip's own sensor did not give";
  }

  load(): void {
    this.#fault = this.#parts.fields.is("own_waveform", true) ? this.#temperatureFault : FROM_HOST;
  }

  /** Checks what a refresh is about to drive the glass with. */
  checkDrive(): void {
    const { facts, fields, mounting: { usual } } = this.#parts;
    this.#check({ expected: OWN }, this.#fault);
    if (this.#fault) return;
    const defaults = Object.assign({}, ...facts.defaults.map(({ values }) => values));
    for (const symbol of facts.epaper!.waveform.settings) {
      const [value, writer] = [fields.get(symbol), fields.writerOf(symbol)];
      if (typeof writer !== "number" || value === undefined) continue;
      const allowed = [...new Set<number>([defaults[symbol] ?? [], usual[symbol] ?? []].flat())];
      const expected = `${OWN}, with ${symbol} at ${allowed.map(hex).join(" or ")}`;
      const fault = !allowed.includes(value) && hex(value);
      if (fault) this.#check({ expected, remedy: OTHER_SETTING }, fault, writer);
    }
  }

  /** Other drivers bring waveforms of their own, which the bus cannot show to be bad. */
  #check(
    words: Pick<Demand, "expected" | "remedy">,
    fault: string | false,
    event = this.#parts.monitor.eventCount - 1,
  ): void {
    const { facts, board, monitor } = this.#parts;
    const { source } = facts.epaper!.waveform;
    const demand: Demand = { rule: "own-waveform", ...words, source, harm: !board.isAsDescribed };
    monitor.check(demand, fault, event);
  }
}
