import type { BoardBus } from "../../simulator/setup.ts";
import {
  clocksNs,
  type I2cEvent,
  latchOffsetNs,
  type SpiBytes,
  type WireEvent,
  type WordBlock,
} from "../../simulator/wire_event.ts";
import { DATA_LINES, levelsOf, LINE } from "./lines.ts";
import type { VcdWriter } from "./vcd_writer.ts";

const { RS, RW, E, E2, CS, WR, SCL, SDA, RESET, BACKLIGHT } = LINE;

/** The levels of a bus at rest. */
export function idleLevels(bus: BoardBus): number {
  return RESET | CS | WR | (!("mode" in bus) ? SCL | SDA : bus.mode >= 2 ? SCL : 0);
}

/** Turns wire events into edges, within the times that the events take. */
export class WirePainter {
  readonly #vcd: VcdWriter;
  /** How far up the host's bit 0 lies: a 4-bit bus starts at DB4. */
  readonly #dataShift: number;
  /** The chip acts as CS rises, so CS must show a pulse between two transfers. */
  readonly #pulsesSelect: boolean;
  #pinsNs = 0;
  #i2c = { clockHz: 1, read: false };

  constructor(vcd: VcdWriter, bus: BoardBus) {
    this.#vcd = vcd;
    this.#dataShift = bus.kind === "parallel" ? 8 - bus.width : 0;
    this.#pulsesSelect = bus.kind !== "spi";
  }

  /** `output` tells what the module drives when the host samples the data lines. */
  paint(event: WireEvent, module: { output(): number }): void {
    const { timeNs } = event;
    switch (event.kind) {
      case "reset":
        return this.#set(timeNs, RESET, event.level);
      case "backlight":
        return this.#set(timeNs, BACKLIGHT, event.level);
      case "busy":
        return this.#set(timeNs, LINE.BUSY, event.level);
      case "parallel": {
        const { rs, rw, e, e2, data } = event;
        this.#pinsNs = timeNs;
        this.#vcd.set(timeNs, RS | RW | E | E2, levelsOf({ RS: rs, RW: rw, E: e, E2: e2 }));
        // Lines that nobody drives are drawn as they were.
        if (data !== undefined) this.#vcd.set(timeNs, DATA_LINES, data << this.#dataShift);
        return;
      }
      case "sample": {
        const answerNs = (this.#pinsNs + timeNs) / 2;
        return this.#vcd.set(answerNs, DATA_LINES, module.output() << this.#dataShift);
      }
      case "i8080": {
        const levels = levelsOf({ RS: event.rs, WR: event.wr, CS: event.cs }) | event.data;
        return this.#vcd.set(timeNs, RS | WR | CS | DATA_LINES, levels);
      }
      case "words":
        return this.#paintWords(event);
      case "spi":
        return this.#paintSpi(event);
      case "spi_edge":
        return this.#set(timeNs, SCL, true);
      case "spi_deselect":
        return this.#set(timeNs, CS, true);
      default:
        return this.#paintI2c(event);
    }
  }

  #set(timeNs: number, line: number, level: boolean): void {
    this.#vcd.set(timeNs, line, level ? line : 0);
  }

  #paintWords({ timeNs, isData, units, cycle }: WordBlock): void {
    const latchNs = latchOffsetNs(cycle);
    this.#vcd.set(timeNs, CS | RS, isData ? RS : 0);
    for (let index = 0; index < units.length; index++) {
      const startNs = timeNs + index * cycle.cycle;
      this.#vcd.set(startNs, DATA_LINES, units[index]!);
      this.#set(startNs + latchNs - cycle.low, WR, false);
      this.#set(startNs + latchNs, WR, true);
    }
    this.#set(timeNs + units.length * cycle.cycle, CS, true);
  }

  #paintSpi({ timeNs, isData, units, clockHz, mode }: SpiBytes): void {
    const periodNs = clocksNs(8, clockHz) / 8;
    const idlesHigh = mode >= 2;
    const dataNs = mode % 2 * periodNs / 4;
    this.#vcd.set(timeNs, CS | RS, isData ? RS : 0);
    for (let bit = 0; bit < 8 * units.length; bit++) {
      const startNs = timeNs + bit * periodNs;
      this.#set(startNs + dataNs, SDA, (units[bit >> 3]! << bit % 8 & 0x80) !== 0);
      this.#set(startNs + periodNs / 4, SCL, !idlesHigh);
      this.#set(startNs + periodNs * 3 / 4, SCL, idlesHigh);
    }
    this.#set(timeNs + (8 * units.length - (this.#pulsesSelect ? 1 / 8 : 0)) * periodNs, CS, true);
  }

  #paintI2c(event: I2cEvent): void {
    if (event.kind === "i2c_start") this.#i2c = event;
    const { timeNs } = event;
    const periodNs = 1e9 / this.#i2c.clockHz;
    if (event.kind === "i2c_start") {
      this.#set(timeNs + periodNs / 2, SDA, false);
      this.#set(timeNs + periodNs, SCL, false);
      this.#paintI2cByte(timeNs + periodNs, event.address << 1 | Number(event.read), true);
    } else if (event.kind === "i2c_byte") {
      // A read is of one byte, which the host does not acknowledge.
      this.#paintI2cByte(timeNs - 9 * periodNs, event.value, !this.#i2c.read);
    } else {
      this.#set(timeNs - periodNs * 3 / 4, SDA, false);
      this.#set(timeNs - periodNs / 2, SCL, true);
      this.#set(timeNs, SDA, true);
    }
  }

  #paintI2cByte(timeNs: number, value: number, acknowledged: boolean): void {
    const periodNs = 1e9 / this.#i2c.clockHz;
    const bits = value << 1 | Number(!acknowledged);
    for (let bit = 0; bit < 9; bit++) {
      const startNs = timeNs + bit * periodNs;
      this.#set(startNs + periodNs / 4, SDA, (bits << bit & 0x100) !== 0);
      this.#set(startNs + periodNs / 2, SCL, true);
      this.#set(startNs + periodNs, SCL, false);
    }
  }
}
