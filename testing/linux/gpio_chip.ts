import type { Buffer } from "node:buffer";
import type { Simulator } from "../../simulator/simulator.ts";
import type { ChipInfo } from "./boards.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";
import { GPIO_VERSIONS, type GpioVersion, type Levels } from "./gpio_requests.ts";

/** What libgpiod asks before it claims lines, from linux/gpio.h. */
const GET_CHIP_INFO = 0x8044b401;
const GET_LINE_INFO = 0xc048b402;
const CHIP_INFO = { label: 32, lines: 64 };

/** Which line each of the module's pins is soldered to, on a Raspberry Pi's header. */
const LINES = { rs: 25, strobe: 24, rw: 23, e2: 22, reset: 27, backlight: 26 };
const EPAPER_LINES = { reset: 17, busy: 24 };
const DATA_LINES = [5, 6, 12, 13, 16, 19, 20, 21, 4, 7, 8, 9, 10, 11, 17, 18];

/** A /dev/gpiochipN. Its lines lead to the simulated module, or else nowhere. */
export class GpioChip {
  readonly #name: string;
  readonly #info: ChipInfo;
  readonly #simulator: Simulator | undefined;
  readonly #claimed = new Set<number>();
  /** The level of each line that the host drives. */
  readonly #driven = new Map<number, number>();

  constructor(name: string, info: ChipInfo, simulator: Simulator | undefined) {
    this.#name = name;
    this.#info = info;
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
        const version = GPIO_VERSIONS.find(({ codes }) => codes.claim === request);
        if (version) return this.#requestLines(version, argument, adopt);
        if (request !== GET_CHIP_INFO) return -ERRNO.ENOTTY;
        argument.fill(0).write(this.#name);
        argument.write(this.#info.label, CHIP_INFO.label);
        argument.writeUInt32LE(this.#info.lines, CHIP_INFO.lines);
        return argument;
      },
    };
  }

  #requestLines(
    version: GpioVersion,
    request: Buffer,
    adopt: (file: number, device: Device) => void,
  ): number {
    const { lines, levels, file } = version.claim(request);
    if (lines.some((line) => line >= this.#info.lines)) return -ERRNO.EINVAL;
    if (lines.some((line, at) => this.#claimed.has(line) || lines.indexOf(line) < at)) {
      return -ERRNO.EBUSY;
    }
    for (const line of lines) this.#claimed.add(line);
    this.#drive(lines, levels);
    adopt(file, {
      ioctl: (call, argument): Answer => {
        if (call === version.codes.get) return version.answer(this.#sample(lines));
        if (call === version.codes.set) return this.#set(lines, version.values(argument));
        if (call !== version.codes.configure) return -ERRNO.ENOTTY;
        this.#drive(lines, version.configuration(argument));
        return 0;
      },
      close: () => lines.forEach((line) => this.#claimed.delete(line)),
    });
    return 0;
  }

  #sample(lines: number[]): number {
    if (this.#simulator?.setup.board.hasBusyPin) {
      return Number(lines[0] === EPAPER_LINES.busy && this.#simulator.port.getBusy());
    }
    const data = this.#simulator?.port.getData() ?? 0;
    return lines.reduce((sum, line, bit) => sum | (data >> DATA_LINES.indexOf(line) & 1) << bit, 0);
  }

  #set(lines: number[], { levels, mask }: { levels: number; mask: number }): number {
    if (lines.some((line) => !this.#driven.has(line))) return -ERRNO.EPERM;
    const kept = lines.reduce((sum, line, bit) => sum | (this.#driven.get(line) ?? 0) << bit, 0);
    this.#drive(lines, levels & mask | kept & ~mask);
    return 0;
  }

  #drive(lines: number[], levels: Levels): void {
    for (const [index, line] of lines.entries()) {
      if (levels !== undefined) this.#driven.set(line, levels >> index & 1);
      else this.#driven.delete(line);
    }
    if (!this.#simulator) return;
    const { port, setup: { board: { bus } }, nowNs: timeNs } = this.#simulator;
    const isHigh = (line: number): boolean => this.#driven.get(line) === 1;
    const { reset } = this.#simulator.setup.board.hasBusyPin ? EPAPER_LINES : LINES;
    if (lines.includes(reset)) port.setReset(isHigh(reset));
    if (lines.includes(LINES.backlight)) {
      this.#simulator.feed({ kind: "backlight", timeNs, level: isHigh(LINES.backlight) });
    }
    if (!("width" in bus)) return;
    const wired = DATA_LINES.slice(0, bus.width);
    const data = wired.reduce((sum, line, bit) => sum | (Number(isHigh(line)) << bit), 0);
    const rs = this.isData;
    if (bus.kind === "i8080") {
      const wr = this.#driven.get(LINES.strobe) !== 0;
      const rd = this.#driven.get(LINES.rw) !== 0;
      const isReleased = !wired.some((line) => this.#driven.has(line));
      this.#simulator.feed({ kind: "i8080", timeNs, rs, wr, rd, cs: false, data, isReleased });
    } else {
      const control = { rs, rw: isHigh(LINES.rw), e: isHigh(LINES.strobe), e2: isHigh(LINES.e2) };
      const driven = wired.some((line) => this.#driven.has(line)) ? data : undefined;
      this.#simulator.feed({ kind: "parallel", timeNs, ...control, data: driven });
    }
  }
}
