/** A simulated chip from the catalog's datasheet files, for tests that write its traffic by hand. */
import assert from "node:assert/strict";
import type { BoardBus, Geometry } from "../../simulator/setup.ts";
import { Simulator } from "../../simulator/simulator.ts";
import { brokenRules, catalogFacts, describedGlass, rowsOf } from "./simulation.ts";

/** A chip just after power-on, with a reset pin, on its first I2C address or else on SPI. */
export class BareChip extends Simulator {
  /** `module` is the id of a module's datasheet file. */
  constructor(chip: string, geometry: Geometry, module?: string) {
    const facts = catalogFacts(module === undefined ? chip : `${chip} ${module}`);
    const address = facts.buses.i2c?.[0]?.addresses[0];
    const bus: BoardBus = address === undefined
      ? { kind: "spi", clockHz: 1_000_000, mode: 0 }
      : { kind: "i2c", address, clockHz: 100_000, maxTransfer: 256 };
    super({
      facts,
      board: {
        ...describedGlass(facts, geometry),
        supply: 3.3,
        bus,
        chips: 1,
        hasReset: true,
        hasBacklightPin: false,
      },
    });
  }

  command(...bytes: number[]): this {
    return this.#send(false, bytes);
  }

  data(...bytes: number[]): this {
    return this.#send(true, bytes);
  }

  waitMs(ms: number): this {
    this.advance(ms * 1_000_000);
    return this;
  }

  pulseReset(): this {
    this.port.setReset(false);
    this.waitMs(1);
    this.port.setReset(true);
    return this;
  }

  /** The rules that the traffic has broken. */
  get broken(): string[] {
    return brokenRules(this);
  }

  /** What a field of the datasheet holds now. */
  field(symbol: string): number | undefined {
    return this.registers().find((register) => register.symbol === symbol)?.value;
  }

  /** The rows of a character display, without the spaces at their ends. */
  text(): string[] {
    return rowsOf(this).map((row) => row.trimEnd());
  }

  /** Each pixel of the given value, as "x,y". */
  pixelsOf(value: number): string[] {
    const glass = this.glass();
    assert.ok(glass.kind !== "character");
    return [...glass.pixels].flatMap((pixel, index) =>
      pixel === value ? [`${index % glass.width},${Math.floor(index / glass.width)}`] : []
    );
  }

  #send(isData: boolean, bytes: number[]): this {
    const { bus } = this.setup.board;
    if (bus.kind === "i2c") this.port.i2cWrite(bus.address, [isData ? 0x40 : 0x00, ...bytes]);
    else this.port.spiWrite(isData, bytes);
    return this;
  }
}
