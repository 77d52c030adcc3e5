import { I2CMode, RPI2C } from "rp2040js";
import type { Simulator } from "../../simulator/simulator.ts";
import type { Pico } from "./chip.ts";

const FUNCTION_I2C = 3;
const RAW_INTERRUPTS = 0x34;
const TX_LEVEL = 0x74;
const TX_EMPTY = 1 << 4;

/** An I2C unit and the modules on it. Each part of a transaction takes its time. */
export class I2cBus {
  /** A device holds SCL low. A transaction that meets this never ends. */
  holdsClock = false;
  /** A device holds SDA low for so many more clocks. */
  holdsDataFor = 0;
  /** The modules refuse every byte after their address. */
  refusesBytes = false;
  /** The clock of the last transaction. */
  clockHz = 0;
  readonly #chip: Pico;
  readonly #pins: { sda: number; scl: number };
  readonly #modules: Simulator[] = [];
  #unit!: RPI2C;

  constructor(chip: Pico, sda: number, scl: number) {
    this.#chip = chip;
    this.#pins = { sda, scl };
    const index = sda >> 1 & 1;
    const { name, irq } = chip.mcu.i2c[index]!;
    const place = { key: 0x40044 + 4 * index, bit: 3 + index };
    chip.renewOnReset(place, () => new RPI2C(chip.mcu, name, irq), (unit) => this.#take(unit));
    this.#followPins();
  }

  attach(simulator: Simulator): void {
    this.#modules.push(simulator);
  }

  #moduleAt(address: number): Simulator | undefined {
    return this.#modules.find((module) => module.acknowledges(address));
  }

  /** The modules have no pull-ups of their own. */
  get #isFree(): boolean {
    return !this.holdsClock && this.holdsDataFor === 0 &&
      Object.values(this.#pins).map((pin) => this.#chip.mcu.gpio[pin]!)
        .every((pin) => pin.functionSelect === FUNCTION_I2C && pin.pullupEnabled);
  }

  #take(unit: RPI2C): void {
    const chip = this.#chip;
    this.#unit = unit;
    let [startNs, isShifting] = [0, false];
    let module: Simulator | undefined;
    const after = (clocks: number, action: () => void): void => {
      if (!this.#isFree) return;
      chip.after(clocks * 1e9 / this.clockHz, () => unit === this.#unit && action());
    };
    unit.onStart = () => {
      startNs = chip.nowNs;
      this.clockHz = chip.mcu.clkSys / (unit.sclLowPeriod + unit.sclHighPeriod);
      after(1, () => unit.completeStart());
    };
    unit.onConnect = (address, mode) => {
      module = this.#moduleAt(address);
      const read = mode === I2CMode.Read;
      module?.feed({ kind: "i2c_start", timeNs: startNs, address, read, clockHz: this.clockHz });
      after(9, () => unit.completeConnect(module !== undefined));
    };
    unit.onWriteByte = (value) => {
      isShifting = true;
      after(9, () => {
        isShifting = false;
        if (!this.refusesBytes) module?.feed({ kind: "i2c_byte", timeNs: chip.nowNs, value });
        unit.completeWrite(!this.refusesBytes);
      });
    };
    unit.onReadByte = () => after(9, () => unit.completeRead(module!.output()));
    unit.onStop = () =>
      after(1, () => {
        module?.feed({ kind: "i2c_stop", timeNs: chip.nowNs });
        unit.completeStop();
      });
    // The SDK has TX_EMPTY wait for the end of the byte, and an abort sets it too. rp2040js has neither.
    const read = unit.readUint32.bind(unit);
    unit.readUint32 = (offset) => {
      if (offset !== RAW_INTERRUPTS) return read(offset);
      return read(offset) & ~TX_EMPTY | (read(TX_LEVEL) === 0 && !isShifting ? TX_EMPTY : 0);
    };
  }

  /** What the program sends with the pins themselves: clocks, and an address, which gets its answer. */
  #followPins(): void {
    const chip = this.#chip;
    const [sdaPin, sclPin] = [String(this.#pins.sda), String(this.#pins.scl)];
    let [sda, scl, bits, count, answers] = [true, true, 0, Infinity, false];
    chip.onPins(() => {
      const [nextSda, nextScl] = [chip.level(sdaPin) ?? true, chip.level(sclPin) ?? true];
      if (scl && nextScl && sda !== nextSda) [bits, count] = [0, nextSda ? Infinity : 0];
      else if (!scl && nextScl) [bits, count] = [bits << 1 | Number(nextSda), count + 1];
      else if (scl && !nextScl) {
        answers = count === 8 && bits % 2 === 0 && this.#moduleAt(bits >> 1) !== undefined;
        this.holdsDataFor = Math.max(0, this.holdsDataFor - 1);
      }
      [sda, scl] = [nextSda, nextScl];
    });
    chip.onRead(() => {
      chip.drive(sdaPin, answers || this.holdsDataFor > 0 ? false : undefined);
      chip.drive(sclPin, this.holdsClock ? false : undefined);
    });
  }
}
