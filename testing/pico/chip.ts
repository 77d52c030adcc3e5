import { ConsoleLogger, LogLevel, type Peripheral, type RP2040, Simulator } from "rp2040js";
import type { Gpio } from "../simulation/attach_pins.ts";

const VECTORS = 0x10000100;

/** Keys of `peripherals`, and the offsets of registers. */
const RESETS = 0x4000c;
const IO_BANK = 0x40014;
const PADS = 0x4001c;
const WATCHDOG = 0x40058;
const GPIO_IN = 0x04;
const GPIO_OUTPUTS = { first: 0x10, last: 0x2c };
const SCRATCH = { mark: 0x0c, clockHz: 0x10, awaitTicks: 0x14 };

/** For a firmware: `MARK(n)` ends a phase of the run. */
export const MARK_MACRO =
  "#define MARK(value) (*(volatile uint32_t *)0x4005800C = (uint32_t)(value))";

/** Calls `listener` after each write to the registers of a peripheral. */
export function afterWrite(
  peripheral: Pick<Peripheral, "writeUint32">,
  listener: (offset: number, value: number) => void,
): void {
  const write = peripheral.writeUint32.bind(peripheral);
  peripheral.writeUint32 = (offset, value) => {
    write(offset, value);
    listener(offset, value);
  };
}

/** An RP2040 that runs a flash image. Its pins are named by their GPIO numbers, such as "18". */
export class Pico implements Gpio {
  readonly #emulator = new Simulator();
  readonly mcu: RP2040 = this.#emulator.rp2040;
  /** What the program has printed. */
  output = "";
  onMark: (value: number) => void = () => {};
  readonly #inputs = new Map<number, boolean>();
  readonly #pinListeners: (() => void)[] = [];
  readonly #readListeners: (() => void)[] = [];
  #endNs = 0;

  constructor(image: Uint8Array) {
    const { mcu } = this;
    mcu.logger = new ConsoleLogger(LogLevel.Error, true);
    mcu.flash.set(image);
    mcu.core.VTOR = VECTORS;
    mcu.core.SP = mcu.readUint32(VECTORS);
    mcu.core.PC = mcu.readUint32(VECTORS + 4) & ~1;
    mcu.onBreak = () => {
      throw new Error(`the program stopped at 0x${mcu.core.PC.toString(16)}`);
    };
    mcu.uart[0]!.onByte = (byte) => this.output += String.fromCharCode(byte);
    afterWrite(mcu.peripherals[WATCHDOG]!, (offset, value) => this.#takeScratch(offset, value));
    this.#watchPins();
  }

  get nowNs(): number {
    return this.#emulator.clock.nanos;
  }

  /** Runs until `stop`, or for so much of the chip's own time. Returns whether it was stopped. */
  run(ms: number): boolean {
    const { mcu, mcu: { core } } = this;
    const { clock } = this.#emulator;
    this.#endNs = this.nowNs + ms * 1e6;
    while (clock.nanos < this.#endNs) {
      if (core.waiting) clock.tick(clock.nanosToNextAlarm || this.#endNs - clock.nanos);
      else clock.tick(core.executeInstruction() * 1e9 / mcu.clkSys);
    }
    return this.#endNs === 0;
  }

  stop(): void {
    this.#endNs = 0;
  }

  after(ns: number, action: () => void): void {
    this.#emulator.clock.createAlarm(action).schedule(ns);
  }

  level(pin: string | undefined): boolean | undefined {
    const gpio = this.mcu.gpio[Number(pin)];
    return gpio?.outputEnable ? gpio.outputValue : undefined;
  }

  drive(pin: string, level: boolean | undefined): void {
    if (level === undefined) this.#inputs.delete(Number(pin));
    else this.#inputs.set(Number(pin), level);
  }

  onPins(listener: () => void): void {
    this.#pinListeners.push(listener);
  }

  /** Calls `listener` as the program reads its pins. */
  onRead(listener: () => void): void {
    this.#readListeners.push(listener);
  }

  /**
   * rp2040js does not reset its units. This calls `attach` with the unit at `key`, and with a new one
   * whenever the program sets that unit's bit in RESETS.
   */
  renewOnReset<Unit extends Peripheral>(
    { key, bit }: { key: number; bit: number },
    create: () => Unit,
    attach: (unit: Unit) => void,
  ): void {
    const renew = (): void => attach(this.mcu.peripherals[key] = create());
    let wasReset = false;
    afterWrite(this.mcu.peripherals[RESETS]!, (offset, value) => {
      if (offset !== 0) return;
      const isReset = (value >> bit & 1) === 1;
      if (isReset && !wasReset) renew();
      wasReset = isReset;
    });
    renew();
  }

  #takeScratch(offset: number, value: number): void {
    if (offset === SCRATCH.mark) this.onMark(value);
    else if (offset === SCRATCH.clockHz) this.mcu.clkSys = this.mcu.clkPeri = value;
    else if (offset === SCRATCH.awaitTicks) {
      this.#emulator.clock.tick(Math.max(0, 1000 * value - this.nowNs % 1000));
    }
  }

  #watchPins(): void {
    const { sio, gpio, peripherals } = this.mcu;
    const notify = (): void => this.#pinListeners.forEach((listener) => listener());
    afterWrite(peripherals[IO_BANK]!, notify);
    afterWrite(peripherals[PADS]!, notify);
    afterWrite(sio, (offset) => {
      if (offset >= GPIO_OUTPUTS.first && offset <= GPIO_OUTPUTS.last) notify();
    });
    const read = sio.readUint32.bind(sio);
    sio.readUint32 = (offset) => {
      if (offset !== GPIO_IN) return read(offset);
      this.#readListeners.forEach((listener) => listener());
      return gpio.reduce((levels, pin, number) => {
        const level = pin.outputEnable
          ? pin.outputValue
          : this.#inputs.get(number) ?? pin.pullupEnabled;
        return level && pin.inputEnable ? levels | 1 << number : levels;
      }, 0);
    };
  }
}
