import { Buffer } from "node:buffer";
import fs from "node:fs";
import util from "node:util";
import { addOn, addressOf, hasIoctl, ioctl } from "./system.ts";

declare const SPI_CLOCK_HZ: number, SPI_MODE: 0 | 1 | 2 | 3;

/** An open /dev/spidevB.C. */
export interface SpiFile {
  /** Sets the driver's mode and clock, and the length of a word. */
  configure(bits: number): void;
  write(bytes: Buffer): Promise<unknown>;
  // #if WITH_IDLE_EDGE
  /** Sends one message, with CS high between its transfers. It blocks. */
  send(transfers: Transfer[]): void;
  // #endif
  close(): void;
}

export interface Transfer {
  words: Buffer;
  bits: number;
}

export function openSpi(bus: number, chipSelect: number): SpiFile {
  return (hasIoctl() ? kernelSpi : addOnSpi)(bus, chipSelect);
}

/** The requests of linux/spi/spidev.h. A message's also holds its size. */
const SPI = {
  message: 0x40006B00,
  mode: 0x40016B01,
  bitsPerWord: 0x40016B03,
  maxSpeed: 0x40046B04,
};

/** Offsets in `struct spi_ioc_transfer`, the same on 32 and 64 bits. */
const TRANSFER = { length: 16, bits: 26, changesSelect: 27, size: 32 };

function kernelSpi(bus: number, chipSelect: number): SpiFile {
  const file = fs.openSync(`/dev/spidev${bus}.${chipSelect}`, "r+");
  const write = util.promisify(fs.write);
  return {
    configure(bits): void {
      const speed = Buffer.alloc(4);
      speed.writeUInt32LE(SPI_CLOCK_HZ);
      ioctl(file, SPI.mode, Buffer.alloc(1, SPI_MODE));
      ioctl(file, SPI.maxSpeed, speed);
      ioctl(file, SPI.bitsPerWord, Buffer.alloc(1, bits));
    },
    write: (bytes) => write(file, bytes),
    // #if WITH_IDLE_EDGE
    send(transfers): void {
      const message = Buffer.alloc(transfers.length * TRANSFER.size);
      for (const [at, { words, bits }] of transfers.entries()) {
        const fields = message.subarray(at * TRANSFER.size);
        if (words.length > 0) fields.writeBigUInt64LE(addressOf(words));
        fields.writeUInt32LE(words.length, TRANSFER.length);
        fields[TRANSFER.bits] = bits;
        fields[TRANSFER.changesSelect] = Number(at < transfers.length - 1);
      }
      ioctl(file, SPI.message | message.length << 16, message);
    },
    // #endif
    close: () => fs.closeSync(file),
  };
}

interface SpiDevice {
  openSync(bus: number, chipSelect: number): {
    setOptionsSync(options: object): void;
    transfer(message: object[], done: (error: unknown) => void): void;
    transferSync(message: object[]): void;
    closeSync(): void;
  };
}

function addOnSpi(bus: number, chipSelect: number): SpiFile {
  const device = addOn<SpiDevice>("spi-device").openSync(bus, chipSelect);
  const transfer = util.promisify(device.transfer.bind(device));
  return {
    configure(bitsPerWord): void {
      const maxSpeedHz = SPI_CLOCK_HZ;
      device.setOptionsSync({ mode: SPI_MODE, maxSpeedHz, bitsPerWord });
    },
    write(sendBuffer): Promise<unknown> {
      return transfer([{ sendBuffer, byteLength: sendBuffer.length }]);
    },
    // #if WITH_IDLE_EDGE
    send(transfers): void {
      device.transferSync(transfers.map(({ words, bits }, at) => ({
        sendBuffer: words,
        byteLength: words.length,
        bitsPerWord: bits,
        chipSelectChange: at < transfers.length - 1,
      })));
    },
    // #endif
    close: () => device.closeSync(),
  };
}
