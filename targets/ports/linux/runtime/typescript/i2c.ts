import { Buffer } from "node:buffer";
import i2c from "i2c-bus";
import { Devices } from "./devices.ts";
import { explain, joinGroup } from "./explain.ts";

/** The display's port, over i2c-dev. The first transfer opens the device. */
export class LinuxPort extends Devices {
  readonly #number = this.wiring.i2cBus ?? 1;
  readonly #bus = this.acquire(
    () => i2c.openSync(this.#number),
    (bus) => bus.closeSync(),
  );

  /** i2c-dev cuts a write at 8192 bytes; the driver's are far shorter. */
  async i2cWrite(address: number, bytes: Uint8Array): Promise<void> {
    await this.#transfer(address, "i2cWrite", Buffer.from(bytes));
  }

  // #if WITH_READS
  async i2cRead(address: number): Promise<number> {
    const buffer = Buffer.alloc(1);
    await this.#transfer(address, "i2cRead", buffer);
    return buffer.readUInt8();
  }

  // #endif
  async #transfer(
    address: number,
    method: "i2cWrite" | "i2cRead",
    buffer: Buffer,
  ): Promise<void> {
    this.checkOpen();
    try {
      await this.#bus.promisifiedBus()[method](address, buffer.length, buffer);
    } catch (error) {
      // The package would keep a file whose address the kernel has refused.
      this.#bus.closeSync();
      throw explainI2c(error, this.#number, address);
    }
  }
}

function explainI2c(error: unknown, bus: number, address: number): unknown {
  const place = `address 0x${address.toString(16).toUpperCase()}`;
  const unanswered = `nothing answers at ${place}. Check the wiring, and ` +
    `set bus.address in the spec to what "i2cdetect -y ${bus}" shows`;
  return explain(error, `/dev/i2c-${bus}`, {
    ENOENT: "no such device. Enable I2C (raspi-config on a Raspberry Pi), " +
      'or set i2cBus to one that "i2cdetect -l" lists',
    EACCES: joinGroup("i2c"),
    EBUSY: `a kernel driver holds ${place}. Remove its overlay or module`,
    // The kernel's Documentation/i2c/fault-codes.rst asks for ENXIO, and a
    // Raspberry Pi's i2c-bcm2835.c gives EREMOTEIO.
    ENXIO: unanswered,
    EREMOTEIO: unanswered,
  });
}
