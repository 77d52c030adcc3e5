import { Buffer } from "node:buffer";
import type { Simulator } from "../../simulator/simulator.ts";
import { type Answer, type Device, ERRNO } from "./device.ts";
import { GpioChip } from "./gpio_chip.ts";
import { i2cDevice, type I2cQuirks } from "./i2c_device.ts";
import { spiDevice } from "./spi_device.ts";

/** What is wrong with the board. */
export interface Quirks extends I2cQuirks {
  /** The user may open no device. */
  isForbidden?: boolean;
}

/**
 * Serves the requests of shim.c, as a board with /dev/i2c-1, /dev/spidev0.0 and /dev/gpiochip0.
 * The module gets power as the program starts. Its clock follows the program's real one, and
 * transfers add their time on the wire.
 */
export class FakeKernel {
  readonly #simulator: Simulator;
  readonly #quirks: Quirks;
  readonly #gpio: GpioChip;
  readonly #files = new Map<number, Device>();
  #lastNs: bigint | undefined;

  constructor(simulator: Simulator, quirks: Quirks) {
    this.#simulator = simulator;
    this.#quirks = quirks;
    this.#gpio = new GpioChip(simulator);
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
    if (this.#quirks.isForbidden) return -ERRNO.EACCES;
    this.#files.set(file, device);
    return 0;
  }

  #deviceAt(path: string): Device | undefined {
    switch (path) {
      case "/dev/i2c-1":
        return i2cDevice(this.#simulator, this.#quirks);
      case "/dev/spidev0.0":
        return spiDevice(this.#simulator, () => this.#gpio.isData);
      case "/dev/gpiochip0":
        return this.#gpio.open((file, device) => this.#files.set(file, device));
    }
  }
}
