import type { SpiPlan } from "../../compiler/plan/bus.ts";
import type { Plan } from "../../compiler/plan/plan.ts";
import type { HostTraits } from "./hosts.ts";
import type { PortRecord } from "./records.ts";
import { BusFailure, type RunnerPort } from "./runner.ts";

interface Settings {
  clockHz: number;
  polarity: number;
  phase: number;
}

/** A host's SPI block, and the level at which it leaves the clock line. */
export class SpiBlock {
  /** Absent after another device has had the bus. */
  #settings?: Settings;
  #level = 0;
  #isSelected: boolean;
  #isInReset = false;

  constructor(
    private readonly bus: Pick<SpiPlan, "clockHz" | "mode">,
    private readonly wiring: Pick<Plan, "hasChipSelect" | "hasReset">,
    private readonly host: HostTraits,
    private readonly port: RunnerPort,
  ) {
    this.#isSelected = !wiring.hasChipSelect;
  }

  /** Follows CS. */
  select(isSelected: boolean): void {
    if (!this.wiring.hasChipSelect) return;
    if (this.#isSelected && !isSelected) this.port.setSpiLines?.({ kind: "spi_deselect" });
    this.#isSelected = isSelected;
  }

  /** Follows RESET. */
  reset(isInReset: boolean): void {
    this.#isInReset = isInReset;
  }

  /** Takes the settings of `SPI(...)` or `init`. */
  setUp({ value: clockHz, payload: [polarity = 0, phase = 0] }: PortRecord): void {
    if (this.wiring.hasChipSelect && this.#isSelected) {
      throw new Error("SPI was set up while CS was low");
    }
    const old = this.#settings;
    this.#settings = { clockHz, polarity, phase };
    if (old?.clockHz !== clockHz) this.port.setClock?.(clockHz);
    const isChanged = old?.clockHz !== clockHz || old.polarity !== polarity || old.phase !== phase;
    if (!this.host.rebuildsSpi) this.#moveClock(polarity);
    else if (isChanged) { for (const level of [0, 1, 0]) this.#moveClock(level); }
  }

  /** Makes a transfer, and tells whether it failed. One that the display does not hear takes no time. */
  write({ payload }: PortRecord, isData: boolean): boolean {
    if (!this.#settings) throw new Error("SPI data went out in another device's mode");
    const { clockHz, polarity, phase } = this.#settings;
    this.#moveClock(polarity);
    if (this.wiring.hasChipSelect ? !this.#isSelected : this.#isInReset) return false;
    const { clockHz: limit, mode } = this.bus;
    if (clockHz > limit || polarity !== mode >> 1 || phase !== (mode & 1)) {
      const actual = `${clockHz} Hz, polarity ${polarity}, phase ${phase}`;
      throw new Error(`SPI was set to ${actual}, not ${limit} Hz at most in mode ${mode}`);
    }
    try {
      this.port.spiWrite(isData, payload);
      return false;
    } catch (error) {
      if (error instanceof BusFailure) return true;
      throw error;
    }
  }

  /** Lets a device whose clock idles at the other level use the bus, if it can be shared. */
  lend(): void {
    if (!this.wiring.hasChipSelect) return;
    if (this.#isSelected) throw new Error("CS was left low after a call");
    this.#settings = undefined;
    this.#level = 1 - (this.bus.mode >> 1);
  }

  #moveClock(level: number): void {
    const samplingLevel = this.bus.mode === 0 || this.bus.mode === 3 ? 1 : 0;
    const isSampled = level !== this.#level && level === samplingLevel && this.#isSelected;
    this.#level = level;
    // With neither CS nor RESET, no driver can undo an edge. The compiler warns of that wiring.
    const canRecover = this.wiring.hasChipSelect || this.wiring.hasReset;
    if (isSampled && canRecover) this.port.setSpiLines?.({ kind: "spi_edge", level: false });
  }
}
