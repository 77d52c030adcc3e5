import { Buffer } from "node:buffer";
import spi from "spi-device";
import { Devices } from "./devices.ts";
import { explain, joinGroup } from "./explain.ts";

declare const SPI_CLOCK_HZ: number, SPI_MODE: 0 | 1 | 2 | 3;

/** The longest message, unless it is changed: bufsiz in Linux's spidev.c. */
const SPIDEV_BYTES = 4096;

/** The display's port, over spidev and the GPIO character device. */
export class LinuxPort extends Devices {
  // #if WITH_COLOR
  readonly bufferPixels = SPIDEV_BYTES / 2;
  // #endif
  readonly #bus = this.wiring.spiBus ?? 0;
  readonly #chipSelect = this.wiring.chipSelect ?? 0;
  readonly #device = this.acquire(
    () => this.#open(),
    (device) => device.closeSync(),
  );
  readonly #rs = this.outputs([this.wiring.rs], 0);

  spiWrite(isData: boolean, bytes: Uint8Array): Promise<void> {
    this.checkOpen();
    this.#rs.write(Number(isData));
    const sendBuffer = Buffer.from(bytes);
    const message = [{ sendBuffer, byteLength: bytes.length }];
    return new Promise((resolve, reject) => {
      this.#device.transfer(message, (error) => {
        if (error) reject(this.#explain(error));
        else resolve();
      });
    });
  }

  #open(): spi.SpiDevice {
    const options = { mode: SPI_MODE, maxSpeedHz: SPI_CLOCK_HZ } as const;
    try {
      return spi.openSync(this.#bus, this.#chipSelect, options);
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #explain(error: unknown): unknown {
    return explain(error, `/dev/spidev${this.#bus}.${this.#chipSelect}`, {
      ENOENT: "no such device. Enable SPI (raspi-config on a Raspberry Pi), " +
        "or set spiBus and chipSelect to those of a /dev/spidev* file",
      EACCES: joinGroup("spi"),
      EMSGSIZE: `its buffer is too small. Set spidev.bufsiz=${SPIDEV_BYTES}`,
    });
  }
}
