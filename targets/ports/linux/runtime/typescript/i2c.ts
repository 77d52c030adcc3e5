import { Buffer } from "node:buffer";
import fs from "node:fs";
import { Devices } from "./devices.ts";
import { codeOf, explain, joinGroup } from "./explain.ts";
import { type I2cFile, openI2c } from "./i2c_file.ts";
import type { Wiring } from "./wiring.ts";

declare const I2C_CLOCK_HZ: number;

const FIRST_ADDRESS = 0x08;
const LAST_ADDRESS = 0x77;
/**
 * What an unanswered address gives. The kernel's convention is ENXIO, and a
 * Raspberry Pi's i2c-bcm2835.c gives EREMOTEIO.
 */
const UNANSWERED = ["ENXIO", "EREMOTEIO", "EIO"];

/** The display's port, over i2c-dev. The first transfer opens the device. */
export class LinuxPort extends Devices {
  readonly #bus = this.wiring.i2cBus ?? 1;
  readonly #files = this.acquire(
    () => new Map<number, I2cFile>(),
    (files) => files.forEach((file) => file.close()),
  );

  /** It warns if Linux runs the bus faster than the driver allows. */
  constructor(wiring: Wiring) {
    super(wiring);
    checkClock(this.#bus);
  }

  /** i2c-dev cuts a write at 8192 bytes; the driver's are far shorter. */
  async i2cWrite(address: number, bytes: Uint8Array): Promise<void> {
    await this.#transfer(address, "write", Buffer.from(bytes));
  }

  // #if WITH_READS
  async i2cRead(address: number): Promise<number> {
    const buffer = Buffer.alloc(1);
    await this.#transfer(address, "read", buffer);
    return buffer.readUInt8();
  }

  // #endif
  /**
   * The addresses that answer on the bus, or that a kernel driver holds. It
   * probes as i2cdetect does, and sends no data.
   */
  async scan(): Promise<number[]> {
    this.checkOpen();
    const found = [];
    for (let address = FIRST_ADDRESS; address <= LAST_ADDRESS; address++) {
      try {
        await probe(this.#bus, address);
        found.push(address);
      } catch (error) {
        const code = codeOf(error) ?? "";
        if (code === "EBUSY") found.push(address);
        else if (!UNANSWERED.includes(code)) {
          throw explainI2c(error, this.#bus, address);
        }
      }
    }
    return found;
  }

  async #transfer(
    address: number,
    method: "write" | "read",
    buffer: Buffer,
  ): Promise<void> {
    this.checkOpen();
    try {
      const file = this.#files.get(address) ?? openI2c(this.#bus, address);
      this.#files.set(address, file);
      if (await file[method](buffer) === buffer.length) return;
      throw new Error(`/dev/i2c-${this.#bus}: the transfer was cut short`);
    } catch (error) {
      // i2c-bus would keep a file whose address the kernel has refused.
      this.#files.get(address)?.close();
      this.#files.delete(address);
      throw explainI2c(error, this.#bus, address);
    }
  }
}

/**
 * Many displays answer no read, so the probe is an empty write. It is a read
 * where the adapter cannot do that, and for EEPROMs, which a write can harm.
 */
async function probe(bus: number, address: number): Promise<void> {
  const isIn = (low: number, high: number) => address >= low && address <= high;
  const file = openI2c(bus, address);
  try {
    const isEeprom = isIn(0x30, 0x37) || isIn(0x50, 0x5F);
    if (isEeprom || !triesEmptyWrite(file)) await file.read(Buffer.alloc(1));
  } finally {
    file.close();
  }
}

/** False if the adapter cannot send one. It throws if nothing answers. */
function triesEmptyWrite(file: I2cFile): boolean {
  try {
    file.writeEmpty();
    return true;
  } catch (error) {
    const code = codeOf(error) ?? "";
    if (code === "EBUSY" || UNANSWERED.includes(code)) throw error;
    return false;
  }
}

/** The device tree fixes the clock. Not every adapter has a node in one. */
function clockOf(bus: number): number | undefined {
  const path = `/sys/bus/i2c/devices/i2c-${bus}/of_node/clock-frequency`;
  try {
    return fs.readFileSync(path).readUInt32BE();
  } catch {
    return undefined;
  }
}

function checkClock(bus: number): void {
  const hz = clockOf(bus);
  if (hz === undefined || hz <= I2C_CLOCK_HZ) return;
  console.warn(
    `Warning: /dev/i2c-${bus} runs at ${hz} Hz, and this driver allows ` +
      `${I2C_CLOCK_HZ} Hz, so the display may lose data. On a Raspberry Pi, ` +
      `set dtparam=i2c_arm_baudrate=${I2C_CLOCK_HZ} in config.txt`,
  );
}

function explainI2c(error: unknown, bus: number, address: number): unknown {
  const place = `address 0x${address.toString(16).toUpperCase()}`;
  const unanswered = `nothing answers at ${place}. Check the wiring, and ` +
    `set the Display's address option, or bus.address in the spec, ` +
    `to what "i2cdetect -y ${bus}" shows`;
  return explain(error, `/dev/i2c-${bus}`, {
    ENOENT: "no such device. Enable I2C (raspi-config on a Raspberry Pi), " +
      'or set i2cBus to one that "i2cdetect -l" lists',
    EACCES: joinGroup("i2c"),
    EBUSY: `a kernel driver holds ${place}. Remove its overlay or module`,
    ETIMEDOUT: "the bus is stuck. Check that SDA and SCL are pulled up",
    ...Object.fromEntries(UNANSWERED.map((code) => [code, unanswered])),
  });
}
