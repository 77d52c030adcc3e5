import { Buffer } from "node:buffer";
import type { Simulator } from "../../simulator/simulator.ts";
import { type Board, BOARDS } from "./boards.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";
import { GpioChip } from "./gpio_chip.ts";
import { i2cClockFile, i2cDevice, type I2cQuirks } from "./i2c_device.ts";
import { SpiBus, type SpiQuirks } from "./spi_device.ts";

/** The board, and what is wrong with it. */
export interface Quirks extends I2cQuirks, SpiQuirks {
  /** The default is the least helpful: a Raspberry Pi 5, whose header is chip 4. */
  board?: keyof typeof BOARDS;
  /** The user may open no device. */
  isForbidden?: boolean;
}

/**
 * Serves the requests of shim.c, as a board with /dev/i2c-1, /dev/spidev0.0 and GPIO chips.
 * The module gets power as the program starts. Its clock follows the program's real one, and
 * transfers add their time on the wire.
 */
export class FakeKernel {
  readonly #simulator: Simulator;
  readonly #quirks: Quirks;
  readonly #chips = new Map<string, GpioChip>();
  readonly #spi: SpiBus;
  readonly #files = new Map<number, Device>();
  #lastNs: bigint | undefined;

  constructor(simulator: Simulator, quirks: Quirks) {
    this.#simulator = simulator;
    this.#quirks = quirks;
    const board: Board = BOARDS[quirks.board ?? "Raspberry Pi 5"];
    for (const [number, info] of Object.entries(board.chips)) {
      const module = Number(number) === board.header ? simulator : undefined;
      this.#chips.set(`/dev/gpiochip${number}`, new GpioChip(`gpiochip${number}`, info, module));
    }
    const header = this.#chips.get(`/dev/gpiochip${board.header}`);
    this.#spi = new SpiBus(simulator, board.spi, quirks, () => header?.isData ?? false);
  }

  /** Carries a request out, and returns the line that answers it, if it wants one. */
  serve(line: string): string | undefined {
    const [time = "", call = "", file, number, hex = ""] = line.split(" ");
    this.#simulator.advance(Number(BigInt(time) - (this.#lastNs ?? BigInt(time))));
    const answer = this.#call(call, Number(file), Number(number), Buffer.from(hex, "hex"));
    this.#lastNs = BigInt(time);
    if (call === "post") {
      if (answer !== 0) throw new Error(`setting GPIO lines failed with ${answer}`);
      return undefined;
    }
    if (typeof answer === "number") return `${answer} \n`;
    return `${call === "read" ? answer.length : 0} ${Buffer.from(answer).toString("hex")}\n`;
  }

  #call(call: string, file: number, number: number, bytes: Buffer): Answer {
    if (call === "power") return 0;
    if (call === "open") return this.#open(file, bytes.toString());
    const device = this.#files.get(file);
    if (!device) throw new Error(`${call} on file ${file}, which is not open`);
    if (call === "write") return device.write?.(bytes) ?? -ERRNO.EINVAL;
    if (call === "read") return device.read?.(number) ?? -ERRNO.EINVAL;
    if (call !== "close") return device.ioctl(number, bytes);
    device.close?.();
    this.#files.delete(file);
    return 0;
  }

  #open(file: number, path: string): number {
    const device = this.#deviceAt(path);
    if (!device) return -ERRNO.ENOENT;
    if (this.#quirks.isForbidden && path.startsWith("/dev/")) return -ERRNO.EACCES;
    this.#files.set(file, device);
    return 0;
  }

  #deviceAt(path: string): Device | undefined {
    switch (path) {
      case "/dev/i2c-1":
        return i2cDevice(this.#simulator, this.#quirks);
      case "/dev/spidev0.0":
        return this.#spi.open();
      case "/sys/bus/i2c/devices/i2c-1/of_node/clock-frequency":
        return this.#quirks.hidesI2cClock ? undefined : i2cClockFile(this.#quirks);
      default:
        return this.#chips.get(path)?.open((file, device) => this.#files.set(file, device));
    }
  }
}
