import * as avr from "avr8js";
import { SpiUnit } from "./spi_unit.ts";

/** The CPU's clock. */
export const CPU_HZ = 16_000_000;

/** The high byte of a CBI instruction. */
const CBI = 0x98;

/** The halves of the stack pointer, and where it starts. */
const SPL = 0x5d;
const SPH = 0x5e;
const RAM_END = 0x8ff;

/** An ATmega328P, with the peripherals that drivers and the Arduino core use. */
export class Atmega {
  readonly cpu: avr.CPU;
  readonly twi: avr.AVRTWI;
  readonly spi: SpiUnit;
  readonly #ports: Record<string, avr.AVRIOPort>;
  #lowestStack = RAM_END;
  /** A function makes its frame by writing SPH and then SPL. In between, the pointer is neither. */
  #isStackMoving = false;

  constructor(image: Uint8Array) {
    const flash = new Uint8Array(0x8000);
    flash.set(image);
    this.cpu = new avr.CPU(new Uint16Array(flash.buffer), 2048);
    new avr.AVRTimer(this.cpu, avr.timer0Config);
    this.twi = new avr.AVRTWI(this.cpu, avr.twiConfig, CPU_HZ);
    this.spi = new SpiUnit(this.cpu);
    this.cpu.writeHooks[SPH] = () => void (this.#isStackMoving = true);
    this.cpu.writeHooks[SPL] = () => void (this.#isStackMoving = false);
    this.#ports = {
      B: new avr.AVRIOPort(this.cpu, avr.portBConfig),
      C: new avr.AVRIOPort(this.cpu, avr.portCConfig),
      D: new avr.AVRIOPort(this.cpu, avr.portDConfig),
    };
  }

  get nowNs(): number {
    return this.cpu.cycles * (1e9 / CPU_HZ);
  }

  /** The most bytes that the stack has held. */
  get deepestStack(): number {
    return RAM_END - this.#lowestStack;
  }

  /** What a pin such as "PB4" drives: nothing while it is an input, or if there is no such pin. */
  level(pin: string | undefined): boolean | undefined {
    const state = pin && this.#ports[pin.charAt(1)]?.pinState(Number(pin.charAt(2)));
    if (state === avr.PinState.High) return true;
    return state === avr.PinState.Low ? false : undefined;
  }

  /** Whether a pin is an input with no pull-up. */
  floats(pin: string): boolean {
    return this.#ports[pin.charAt(1)]?.pinState(Number(pin.charAt(2))) === avr.PinState.Input;
  }

  /** Drives an input from outside. */
  drive(pin: string, level: boolean): void {
    this.#ports[pin.charAt(1)]?.setPin(Number(pin.charAt(2)), level);
  }

  /** Calls `listener` after any pin has changed its level or direction. */
  onPins(listener: () => void): void {
    for (const port of Object.values(this.#ports)) port.addListener(listener);
  }

  /** Calls `action` once some clocks of a bus have passed. */
  after(clocks: number, clockHz: number, action: () => void): void {
    this.cpu.addClockEvent(action, Math.ceil(clocks * CPU_HZ / clockHz));
  }

  onRead(listener: () => void): void {
    for (const { PIN } of [avr.portBConfig, avr.portCConfig, avr.portDConfig]) {
      this.cpu.readHooks[PIN] = () => {
        listener();
        return this.cpu.data[PIN]!;
      };
    }
  }

  /** Runs one instruction. */
  step(): void {
    const { cpu } = this;
    const isCbi = cpu.progMem[cpu.pc]! >> 8 === CBI;
    avr.avrInstruction(cpu);
    if (isCbi) cpu.cycles++; // it takes two cycles, of which avr8js counts one
    // One tick serves one event, and a timer's must not hold back that of a bus.
    cpu.tick();
    cpu.tick();
    if (!this.#isStackMoving) this.#lowestStack = Math.min(this.#lowestStack, cpu.SP);
  }
}
