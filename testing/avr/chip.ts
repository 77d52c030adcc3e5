import * as avr from "avr8js";

/** The CPU's clock. */
const CPU_HZ = 16_000_000;

/** An ATmega328P, with the peripherals that drivers and the Arduino core use. */
export class Atmega {
  readonly cpu: avr.CPU;
  readonly twi: avr.AVRTWI;
  readonly spi: avr.AVRSPI;
  readonly #ports: Record<string, avr.AVRIOPort>;

  constructor(image: Uint8Array) {
    const flash = new Uint8Array(0x8000);
    flash.set(image);
    this.cpu = new avr.CPU(new Uint16Array(flash.buffer), 2048);
    new avr.AVRTimer(this.cpu, avr.timer0Config);
    this.twi = new avr.AVRTWI(this.cpu, avr.twiConfig, CPU_HZ);
    this.spi = new avr.AVRSPI(this.cpu, avr.spiConfig, CPU_HZ);
    this.#ports = {
      B: new avr.AVRIOPort(this.cpu, avr.portBConfig),
      C: new avr.AVRIOPort(this.cpu, avr.portCConfig),
      D: new avr.AVRIOPort(this.cpu, avr.portDConfig),
    };
  }

  get nowNs(): number {
    return this.cpu.cycles * (1e9 / CPU_HZ);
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

  /** Runs one instruction. */
  step(): void {
    avr.avrInstruction(this.cpu);
    this.cpu.tick();
  }
}
