import type { Simulator } from "../../simulator/simulator.ts";
import type { SpiBytes } from "../../simulator/wire_event.ts";
import { type Gpio, onChange, type Pins } from "./attach_pins.ts";

/** The wires between a board's SPI unit and a module. Without a `CS` pin the module always listens. */
export class SpiWires {
  readonly #board: Gpio;
  readonly #simulator: Simulator;
  readonly #pins: Pins;
  /** A clock that nothing drives yet counts as low. */
  #clock = false;

  constructor(board: Gpio, simulator: Simulator, pins: Pins) {
    this.#board = board;
    this.#simulator = simulator;
    this.#pins = pins;
    onChange(board, pins.CS, (isHigh) => {
      if (isHigh) simulator.feed({ kind: "spi_deselect", timeNs: board.nowNs });
    });
  }

  /** Moves the clock to an idle level. A module that listens may take that for a bit. */
  idleAt(level: boolean): void {
    const { bus } = this.#simulator.setup.board;
    const samplesOnRise = "mode" in bus && (bus.mode === 0 || bus.mode === 3);
    if (level !== this.#clock && level === samplesOnRise && this.#isSelected) {
      this.#simulator.feed({ kind: "spi_edge", timeNs: this.#board.nowNs, level: false });
    }
    this.#clock = level;
  }

  /** Clocks out bytes. */
  send(bytes: Omit<SpiBytes, "kind" | "isData">): void {
    const isData = this.#board.level(this.#pins.RS) ?? false;
    if (this.#isSelected) this.#simulator.feed({ kind: "spi", isData, ...bytes });
  }

  get #isSelected(): boolean {
    return this.#pins.CS === undefined || this.#board.level(this.#pins.CS) === false;
  }
}
