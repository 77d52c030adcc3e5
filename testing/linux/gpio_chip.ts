import { Buffer } from "node:buffer";
import type { Simulator } from "../../verify/simulator/simulator.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";

/** The requests and struct layouts of version 1, from linux/gpio.h. */
const GET_CHIP_INFO = 0x8044b401;
const GET_LINE_INFO = 0xc048b402;
const GET_LINE_HANDLE = 0xc16cb403;
const GET_VALUES = 0xc040b408;
const SET_VALUES = 0xc040b409;
const CHIP_INFO = { lines: 64 };
const HANDLE = { flags: 256, values: 260, count: 356, file: 360 };
const REQUEST_OUTPUT = 2;

const LINE_COUNT = 28;

/** Which line each of the module's pins is soldered to, on a Raspberry Pi's header. */
const LINES = { rs: 25, strobe: 24, rw: 23, e2: 22, reset: 27, backlight: 26 };
const DATA_LINES = [5, 6, 12, 13, 16, 19, 20, 21, 4, 7, 8, 9, 10, 11, 17, 18];

/** /dev/gpiochip0, with the simulated module on its lines. */
export class GpioChip {
  readonly #simulator: Simulator;
  readonly #claimed = new Set<number>();
  /** The level of each line that the host drives. */
  readonly #driven = new Map<number, number>();

  constructor(simulator: Simulator) {
    this.#simulator = simulator;
  }

  /** The level of RS. */
  get isData(): boolean {
    return this.#driven.get(LINES.rs) === 1;
  }

  /** The chip as an open file. A request for lines opens a further one, through `adopt`. */
  open(adopt: (file: number, device: Device) => void): Device {
    return {
      ioctl: (request, argument): Answer => {
        if (request === GET_LINE_INFO) return 0;
        if (request === GET_LINE_HANDLE) return this.#requestLines(argument, adopt);
        if (request !== GET_CHIP_INFO) return -ERRNO.ENOTTY;
        argument.fill(0).write("gpiochip0");
        argument.writeUInt32LE(LINE_COUNT, CHIP_INFO.lines);
        return argument;
      },
    };
  }

  #requestLines(request: Buffer, adopt: (file: number, device: Device) => void): number {
    const length = request.readUInt32LE(HANDLE.count);
    const lines = Array.from({ length }, (_, index) => request.readUInt32LE(4 * index));
    const isOutput = (request.readUInt32LE(HANDLE.flags) & REQUEST_OUTPUT) !== 0;
    if (lines.some((line) => line >= LINE_COUNT)) return -ERRNO.EINVAL;
    if (lines.some((line, at) => this.#claimed.has(line) || lines.indexOf(line) < at)) {
      return -ERRNO.EBUSY;
    }
    for (const line of lines) this.#claimed.add(line);
    this.#drive(lines, isOutput ? request.subarray(HANDLE.values) : undefined);
    adopt(request.readInt32LE(HANDLE.file), {
      ioctl: (call, values): Answer => {
        if (call === GET_VALUES) return this.#sample(lines);
        if (call !== SET_VALUES) return -ERRNO.ENOTTY;
        if (!isOutput) return -ERRNO.EPERM;
        this.#drive(lines, values);
        return 0;
      },
      close: () => lines.forEach((line) => this.#claimed.delete(line)),
    });
    return 0;
  }

  #sample(lines: number[]): Uint8Array {
    const levels = this.#simulator.port.getData();
    return Buffer.from(lines.map((line) => (levels >> DATA_LINES.indexOf(line)) & 1));
  }

  /** With no `values`, the lines become inputs. */
  #drive(lines: number[], values: Uint8Array | undefined): void {
    const { port, setup: { board: { bus } }, nowNs: timeNs } = this.#simulator;
    for (const [index, line] of lines.entries()) {
      if (values) this.#driven.set(line, values[index] ? 1 : 0);
      else this.#driven.delete(line);
    }
    const isHigh = (line: number): boolean => this.#driven.get(line) === 1;
    if (lines.includes(LINES.reset)) port.setReset(isHigh(LINES.reset));
    if (lines.includes(LINES.backlight)) port.setBacklight(isHigh(LINES.backlight));
    if (!("width" in bus)) return;
    const wired = DATA_LINES.slice(0, bus.width);
    const data = wired.reduce((sum, line, bit) => sum | (Number(isHigh(line)) << bit), 0);
    const rs = this.isData;
    if (bus.kind === "i8080") {
      const wr = this.#driven.get(LINES.strobe) !== 0;
      this.#simulator.feed({ kind: "i8080", timeNs, rs, wr, cs: false, data });
    } else {
      const control = { rs, rw: isHigh(LINES.rw), e: isHigh(LINES.strobe), e2: isHigh(LINES.e2) };
      const driven = wired.some((line) => this.#driven.has(line)) ? data : undefined;
      this.#simulator.feed({ kind: "parallel", timeNs, ...control, data: driven });
    }
  }
}
