import { Buffer } from "node:buffer";
import fs from "node:fs";
import util from "node:util";
import { addOn, hasIoctl, ioctl } from "./system.ts";

/** An open /dev/i2c-N that is bound to one address. */
export interface I2cFile {
  /** Both give the count of bytes that passed. */
  write(bytes: Buffer): Promise<number>;
  read(into: Buffer): Promise<number>;
  /** Sends the address alone. */
  writeEmpty(): void;
  close(): void;
}

export function openI2c(bus: number, address: number): I2cFile {
  return (hasIoctl() ? kernelI2c : addOnI2c)(bus, address);
}

/** From linux/i2c-dev.h. */
const I2C_SLAVE = 0x0703;
const I2C_SMBUS = 0x0720;
/** A `struct i2c_smbus_ioctl_data` of zeros is a quick write. */
const SMBUS_CALL_SIZE = 16;

function kernelI2c(bus: number, address: number): I2cFile {
  const file = fs.openSync(`/dev/i2c-${bus}`, "r+");
  try {
    ioctl(file, I2C_SLAVE, address);
  } catch (error) {
    fs.closeSync(file);
    throw error;
  }
  const [read, write] = [util.promisify(fs.read), util.promisify(fs.write)];
  return {
    write: async (bytes) => (await write(file, bytes)).bytesWritten,
    async read(into): Promise<number> {
      return (await read(file, into, 0, into.length, null)).bytesRead;
    },
    writeEmpty: () => ioctl(file, I2C_SMBUS, Buffer.alloc(SMBUS_CALL_SIZE)),
    close: () => fs.closeSync(file),
  };
}

type I2cCall<T> = (address: number, count: number, bytes: Buffer) => Promise<T>;

interface I2cBus {
  openSync(bus: number): {
    promisifiedBus(): {
      i2cWrite: I2cCall<{ bytesWritten: number }>;
      i2cRead: I2cCall<{ bytesRead: number }>;
    };
    writeQuickSync(address: number, bit: number): void;
    closeSync(): void;
  };
}

function addOnI2c(bus: number, address: number): I2cFile {
  const opened = addOn<I2cBus>("i2c-bus").openSync(bus);
  const calls = opened.promisifiedBus();
  return {
    async write(bytes): Promise<number> {
      return (await calls.i2cWrite(address, bytes.length, bytes)).bytesWritten;
    },
    async read(into): Promise<number> {
      return (await calls.i2cRead(address, into.length, into)).bytesRead;
    },
    writeEmpty: () => opened.writeQuickSync(address, 0),
    close: () => opened.closeSync(),
  };
}
