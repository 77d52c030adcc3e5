import assert from "node:assert/strict";
import type { RP2040 } from "rp2040js";
import type { Simulator } from "../../simulator/simulator.ts";
import type { Pins } from "../simulation/attach_pins.ts";
import { SpiWires } from "../simulation/spi_wires.ts";
import { afterWrite, type Pico } from "./chip.ts";

type Unit = RP2040["spi"][number];

const FUNCTION_SPI = 1;
const REGISTERS = { cr0: 0x00, cr1: 0x04, status: 0x0c, cpsr: 0x10, raw: 0x18, dmacr: 0x24 };
const [CPOL, CPHA, RECEIVED, OVERRUN, TX_DMA] = [0x40, 0x80, 0x04, 0x01, 0x02];

/** In modes 0 and 2, after each frame. Reconstructed from issue 285 of raspberrypi/pico-examples. */
const PAUSE_CLOCKS = 2;

/**
 * An SPI unit and the modules on it. A frame takes its time. The clock falls while the unit is off,
 * and goes to its idle level only as a frame starts. A CS that nothing drives is pulled low.
 */
export class SpiBus {
  /** The time so far of frames, with the unit's own pauses. */
  spentNs = 0;
  /** The clock of the last frame. */
  clockHz = 0;
  readonly #chip: Pico;
  readonly #pins: { sck: number; mosi: number };
  readonly #modules: { wires: SpiWires; cs?: string }[] = [];
  #unit!: Unit;
  #clock = false;

  constructor(chip: Pico, sck: number, mosi: number) {
    this.#chip = chip;
    this.#pins = { sck, mosi };
    const index = sck >> 3 & 1;
    const first = chip.mcu.spi[index]!;
    const create = (): Unit =>
      Reflect.construct(first.constructor, [chip.mcu, first.name, first.irq, first.dreq]);
    const place = { key: 0x4003c + 4 * index, bit: 16 + index };
    chip.renewOnReset(place, create, (unit) => this.#take(unit));
    chip.onPins(() => this.#showClock());
  }

  attach(simulator: Simulator, pins: Pins): void {
    const chip = this.#chip;
    const wires = new SpiWires(
      {
        get nowNs(): number {
          return chip.nowNs;
        },
        level: (pin) => chip.level(pin) ?? false,
        drive: chip.drive.bind(chip),
        onPins: chip.onPins.bind(chip),
        onRead: chip.onRead.bind(chip),
      },
      simulator,
      pins,
    );
    this.#modules.push({ wires, cs: pins.CS });
  }

  /** Whether the unit holds something that would spoil another device's read. */
  get hasLeftovers(): boolean {
    return (this.#read("status") & RECEIVED) !== 0 || (this.#read("raw") & OVERRUN) !== 0;
  }

  #read(register: keyof typeof REGISTERS): number {
    return this.#unit.readUint32(REGISTERS[register]);
  }

  #isRouted(pin: number): boolean {
    return this.#chip.mcu.gpio[pin]!.functionSelect === FUNCTION_SPI;
  }

  #take(unit: Unit): void {
    this.#unit = unit;
    this.#switchOff();
    unit.onTransmit = (frame) => this.#transmit(unit, frame);
    // rp2040js asks for DMA whether or not the unit is told to.
    const { dma } = this.#chip.mcu;
    const updateDMATx = (): void => {
      const asks = (this.#read("dmacr") & TX_DMA) !== 0 && !unit.txFIFO.full;
      if (asks) dma.setDREQ(unit.dreq.tx);
      else dma.clearDREQ(unit.dreq.tx);
    };
    Object.assign(unit, { updateDMATx });
    afterWrite(unit, (offset) => {
      if (offset === REGISTERS.cr1 && !unit.enabled) this.#switchOff();
      if (offset === REGISTERS.dmacr) updateDMATx();
    });
  }

  #switchOff(): void {
    const isHeard = this.#modules.some(({ cs }) =>
      cs !== undefined && this.#chip.level(cs) === false
    );
    assert.ok(!isHeard || !this.#isRouted(this.#pins.sck), "the SPI unit was changed with CS low");
    this.#clock = false;
    this.#showClock();
  }

  #showClock(): void {
    const { sck } = this.#pins;
    const level = this.#isRouted(sck) ? this.#clock : this.#chip.mcu.gpio[sck]!.pullupEnabled;
    this.#chip.drive(String(sck), level);
    for (const { wires } of this.#modules) wires.idleAt(level);
  }

  /** A unit that is off keeps its frame for ever. */
  #transmit(unit: Unit, frame: number): void {
    if (!unit.enabled) return;
    const format = this.#read("cr0");
    if (this.#clock !== ((format & CPOL) !== 0)) {
      this.#clock = !this.#clock;
      this.#showClock();
    }
    const clockHz = this.clockHz = unit.clockFrequency;
    const mode = (format & CPOL ? 2 : 0) + (format & CPHA ? 1 : 0);
    const bitsNs = unit.dataBits * 1e9 / clockHz;
    const pauseNs = format & CPHA ? 0 : PAUSE_CLOCKS * 1e9 / clockHz;
    const units = unit.dataBits === 16 ? [frame >> 8, frame & 0xff] : [frame];
    const timeNs = this.#chip.nowNs;
    this.#chip.after(bitsNs + pauseNs, () => {
      if (unit !== this.#unit) return;
      this.spentNs += bitsNs + pauseNs;
      if (this.#isRouted(this.#pins.sck) && this.#isRouted(this.#pins.mosi)) {
        for (const { wires } of this.#modules) wires.send({ timeNs, units, clockHz, mode });
      }
      unit.completeTransmit(0);
    });
  }
}
