import { Buffer } from "node:buffer";
import { Devices } from "./devices.ts";
import { codeOf, explain, joinGroup } from "./explain.ts";
import { openSpi, type SpiFile, type Transfer } from "./spi_file.ts";

/** The longest message, unless it is changed: bufsiz in Linux's spidev.c. */
const SPIDEV_BYTES = 4096;

/**
 * In this mode the clock's move to its idle level counts as a bit. A Raspberry
 * Pi 1 to 4 moves it before CS falls, and a Pi 5 only as a transfer starts.
 * There, a word too short to be a byte takes the stray bit, and the display
 * drops both when CS rises or at a reset.
 */
const SHORT_WORD: Transfer = { words: Buffer.alloc(1), bits: 4 };
const NO_WORD: Transfer = { words: Buffer.alloc(0), bits: 8 };

/** The display's port, over spidev and the GPIO character device. */
export class LinuxPort extends Devices {
  // #if WITH_COLOR
  readonly bufferPixels = SPIDEV_BYTES / 2;
  // #endif
  readonly #bus = this.wiring.spiBus ?? 0;
  readonly #chipSelect = this.wiring.chipSelect ?? 0;
  // #if WITH_IDLE_EDGE
  #leadsWithShortWord = false;
  // #endif
  readonly #file = this.acquire(() => this.#open(), (file) => file.close());
  // #if WITH_RS_PIN
  readonly #rs = this.outputs([this.wiring.rs], 0);
  // #endif

  async spiWrite(isData: boolean, bytes: Uint8Array): Promise<void> {
    this.checkOpen();
    // #if WITH_RS_PIN
    this.#rs.write(Number(isData));
    // #else
    void isData; // this bus has no RS line
    // #endif
    const words = Buffer.from(bytes);
    try {
      // #if WITH_IDLE_EDGE
      if (this.#leadsWithShortWord) return sendGuarded(this.#file, words);
      // #endif
      for (const piece of piecesOf(words, SPIDEV_BYTES)) {
        await this.#file.write(piece);
      }
    } catch (error) {
      throw this.#explain(error);
    }
  }

  #open(): SpiFile {
    let file;
    try {
      file = openSpi(this.#bus, this.#chipSelect);
      // #if WITH_IDLE_EDGE
      const isShort = takesShortWords(file);
      // #endif
      file.configure(8);
      // #if WITH_IDLE_EDGE && WITH_RESET
      // The clock moves before the reset, for a display with no CS.
      file.send([isShort ? SHORT_WORD : NO_WORD]);
      this.#leadsWithShortWord = isShort && this.wiring.sharesBus === true;
      // #elif WITH_IDLE_EDGE
      this.#leadsWithShortWord = isShort;
      // #endif
      return file;
    } catch (error) {
      file?.close();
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

function* piecesOf(bytes: Buffer, longest: number): Generator<Buffer> {
  for (let at = 0; at < bytes.length; at += longest) {
    yield bytes.subarray(at, at + longest);
  }
}

function takesShortWords(file: SpiFile): boolean {
  try {
    file.configure(SHORT_WORD.bits);
    return true;
  } catch (error) {
    if (codeOf(error) === "EINVAL") return false;
    throw error;
  }
}

/** A short word leads in each message, so no other device comes between. */
function sendGuarded(file: SpiFile, bytes: Buffer): void {
  // The short word takes a whole aligned block of the kernel's buffer.
  for (const words of piecesOf(bytes, SPIDEV_BYTES / 2)) {
    file.send([SHORT_WORD, { words, bits: 8 }]);
  }
}
